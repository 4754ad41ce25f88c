package org.greenline.access.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.access.Secrets;
import org.greenline.access.provider.ProviderRefused.Reason;
import org.greenline.kernel.CentreStarting;
import org.greenline.kernel.NotFound;
import org.jspecify.annotations.Nullable;

/**
 * The authorization code flow, with PKCE. The state, the nonce and the code's verifier all follow from one secret that
 * the browser keeps, so a sign-in can begin on one node and end on another.
 */
@ApplicationScoped
public class IdentityProvider {

    private record Discovered(OIDCProviderMetadata metadata, IDTokenValidator validator, UserInfoEndpoint userInfo) {}

    private static final Logger LOG = Logger.getLogger(IdentityProvider.class.getName());
    private static final int PATIENCE_MILLIS = 5000;

    private final Optional<ProviderSettings> settings = configured();
    private volatile @Nullable Discovered discovered;

    /** What the sign-in page calls it; empty when there is none. */
    public Optional<String> name() {
        return settings.map(ProviderSettings::name);
    }

    /** Where to send the browser. */
    public URI begin(String secret, URI callback) {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        Scope.parse(settings().scopes()),
                        new ClientID(settings().client()),
                        callback)
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(new State(derived("state", secret)))
                .nonce(new Nonce(derived("nonce", secret)))
                .codeChallenge(new CodeVerifier(derived("verifier", secret)), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Trades the code that the browser came back with. */
    public ProviderClaims finish(String secret, URI callback, String state, String code) {
        if (!state.equals(derived("state", secret)) || code.isBlank()) {
            throw new ProviderRefused(Reason.NOT_CONFIRMED);
        }
        Discovered provider = discover();
        HTTPRequest request = new TokenRequest.Builder(
                        provider.metadata().getTokenEndpointURI(),
                        new ClientSecretBasic(
                                new ClientID(settings().client()),
                                new Secret(settings().secret())),
                        new AuthorizationCodeGrant(
                                new AuthorizationCode(code), callback, new CodeVerifier(derived("verifier", secret))))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        try {
            TokenResponse response = OIDCTokenResponseParser.parse(request.send());
            if (!(response instanceof OIDCTokenResponse tokens)
                    || tokens.getOIDCTokens().getIDToken() == null) {
                throw ProviderRefused.logged(
                        Reason.NOT_CONFIRMED,
                        response.indicatesSuccess()
                                ? "no ID token"
                                : response.toErrorResponse().getErrorObject().getCode());
            }
            IDTokenClaimsSet idToken = provider.validator()
                    .validate(tokens.getOIDCTokens().getIDToken(), new Nonce(derived("nonce", secret)));
            return claims(idToken, provider.userInfo(), tokens.getOIDCTokens().getAccessToken());
        } catch (IOException e) {
            throw ProviderRefused.logged(Reason.UNREACHABLE, e.toString());
        } catch (ParseException | BadJOSEException | JOSEException e) {
            throw ProviderRefused.logged(Reason.NOT_CONFIRMED, e.getMessage());
        }
    }

    /** A mistake in the settings stops the start. The provider itself is not asked until someone needs it. */
    void check(@Observes CentreStarting starting) {
        name().ifPresent(name -> LOG.info(() -> "Staff can sign in through " + settings()));
    }

    private ProviderClaims claims(IDTokenClaimsSet idToken, UserInfoEndpoint userInfo, AccessToken accessToken) {
        String subject = idToken.getSubject().getValue();
        return new ClaimsReader(settings())
                .read(
                        derived(idToken.getIssuer().getValue(), subject),
                        idToken.toJSONObject(),
                        () -> userInfo.read(accessToken, subject));
    }

    private Discovered discover() {
        Discovered known = discovered;
        if (known == null) {
            try {
                OIDCProviderMetadata metadata =
                        OIDCProviderMetadata.resolve(new Issuer(settings().issuer()), PATIENCE_MILLIS, PATIENCE_MILLIS);
                IDTokenValidator validator = new IDTokenValidator(
                        metadata.getIssuer(),
                        new ClientID(settings().client()),
                        JWSAlgorithm.RS256,
                        metadata.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS));
                known = new Discovered(
                        metadata,
                        validator,
                        new UserInfoEndpoint(
                                metadata.getUserInfoEndpointURI(), validator, Duration.ofMillis(PATIENCE_MILLIS)));
            } catch (IOException | GeneralException e) {
                throw ProviderRefused.logged(Reason.UNREACHABLE, e.toString());
            }
            discovered = known;
        }
        return known;
    }

    private ProviderSettings settings() {
        return settings.orElseThrow(() -> new NotFound("This centre has no sign-in service."));
    }

    private static Optional<ProviderSettings> configured() {
        try {
            return ProviderSettings.read(name -> ConfigProvider.getConfig().getOptionalValue(name, String.class));
        } catch (IllegalArgumentException e) {
            Logger.getLogger("greenline.operator").severe(e.getMessage());
            throw e;
        }
    }

    private static String derived(String purpose, String secret) {
        return Secrets.digest((purpose + "\n" + secret).getBytes(UTF_8));
    }
}
