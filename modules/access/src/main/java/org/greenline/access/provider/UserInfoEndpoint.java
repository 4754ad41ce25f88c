package org.greenline.access.provider;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.openid.connect.sdk.UserInfoSuccessResponse;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Asks the provider for a user's claims, as in section 5.3 of OpenID Connect Core. */
final class UserInfoEndpoint {

    /** It follows no redirect, so the access token goes nowhere else. */
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final DefaultJWTProcessor<SecurityContext> signedAnswers = new DefaultJWTProcessor<>();
    private final @Nullable URI address;
    private final URI issuer;
    private final Duration patience;

    /** A signed answer is held to the same keys, issuer and client as an ID token. */
    UserInfoEndpoint(@Nullable URI address, IDTokenValidator idTokens, Duration patience) {
        this.address = address;
        this.issuer = URI.create(idTokens.getExpectedIssuer().getValue());
        this.patience = patience;
        @SuppressWarnings("unchecked") // The library returns a raw type.
        JWSKeySelector<SecurityContext> keys = idTokens.getJWSKeySelector();
        signedAnswers.setJWSKeySelector(keys);
        signedAnswers.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                idTokens.getClientID().getValue(),
                new JWTClaimsSet.Builder().issuer(issuer.toString()).build(),
                Set.of("sub")));
    }

    /**
     * Returns the claims of the user whom the ID token named.
     *
     * @throws IOException with the cause, when there is no answer that may be used
     */
    Map<String, Object> read(AccessToken token, String subject) throws IOException {
        Map<String, Object> claims = claimsIn(send(request(token)));
        if (!subject.equals(claims.get("sub"))) {
            throw new IOException("its sub is not the ID token's");
        }
        return claims;
    }

    private HttpRequest request(AccessToken token) throws IOException {
        if (address == null) {
            throw new IOException("the provider lists no userinfo_endpoint");
        }
        // Only an issuer on loopback can be plain HTTP.
        if (!"https".equals(address.getScheme()) && !address.resolve("/").equals(issuer.resolve("/"))) {
            throw new IOException(address + " is not an https:// address");
        }
        try {
            return HttpRequest.newBuilder(address)
                    .header("Authorization", token.toAuthorizationHeader())
                    .header("Accept", "application/json, application/jwt")
                    .build();
        } catch (IllegalArgumentException e) {
            // Its message would put the token in the log.
            throw new IOException("its address or the access token is malformed");
        }
    }

    /** The limit is on the whole exchange: the library's own is on each read, so a trickle would never reach it. */
    private HttpResponse<String> send(HttpRequest request) throws IOException {
        Future<HttpResponse<String>> answer = http.sendAsync(request, BodyHandlers.ofString());
        try {
            return answer.get(patience.toMillis(), MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("it did not answer within " + patience.toMillis() + " ms", e);
        } catch (ExecutionException e) {
            throw new IOException("the request failed: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the request was interrupted", e);
        } finally {
            answer.cancel(true);
        }
    }

    private Map<String, Object> claimsIn(HttpResponse<String> answer) throws IOException {
        if (answer.statusCode() != HTTPResponse.SC_OK) {
            throw new IOException("it answered with status " + answer.statusCode());
        }
        HTTPResponse response = new HTTPResponse(answer.statusCode());
        answer.headers().firstValue("Content-Type").ifPresent(type -> response.setHeader("Content-Type", type));
        response.setBody(answer.body());
        try {
            UserInfoSuccessResponse parsed = UserInfoSuccessResponse.parse(response);
            return parsed.getUserInfoJWT() == null
                    ? parsed.getUserInfo().toJSONObject()
                    : signedAnswers.process(parsed.getUserInfoJWT(), null).getClaims();
        } catch (ParseException | BadJOSEException | JOSEException e) {
            throw new IOException("its answer is not valid: " + e.getMessage(), e);
        }
    }
}
