package org.greenline.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.http.OAuth2HttpRequest;
import no.nav.security.mock.oauth2.http.OAuth2HttpResponse;
import no.nav.security.mock.oauth2.http.Route;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import okhttp3.Headers;
import org.greenline.web.harness.Centre;
import tools.jackson.databind.json.JsonMapper;

/**
 * An OpenID Connect provider on loopback. It follows Entra ID's documentation in two things: UserInfo has no user name
 * and no groups unless a test adds them, and more than 200 groups are left out of the ID token.
 */
final class MockProvider {
    private static final int MOST_GROUPS = 200;

    private final MockOAuth2Server server = new MockOAuth2Server(new UserInfoRoute());
    private volatile Map<String, Object> added = Map.of();
    private volatile boolean failing;

    MockProvider() {
        server.start(InetAddress.getLoopbackAddress(), Centre.PROVIDER.getPort());
    }

    /** The claims of an ID token. */
    static Map<String, Object> person(String username, String... groups) {
        Map<String, Object> claims = new HashMap<>(Map.of("preferred_username", username, "name", "Sample Person"));
        if (groups.length > MOST_GROUPS) {
            claims.put("_claim_names", Map.of("groups", "src1"));
            claims.put("_claim_sources", Map.of("src1", Map.of("endpoint", Centre.PROVIDER + "/getMemberObjects")));
        } else if (groups.length > 0) {
            claims.put("groups", List.of(groups));
        }
        return claims;
    }

    static String returnAddress(Console console) {
        String atProvider = console.get("/sign-in/provider").header("Location");
        assertThat(atProvider).contains("code_challenge_method=S256");
        return new Console().get(atProvider).header("Location");
    }

    /** Returns where the browser is sent in the end. */
    String signIn(Console console, String subject, Map<String, Object> claims) {
        server.enqueueCallback(new DefaultOAuth2TokenCallback("county", subject, "JWT", null, claims, 3600));
        return console.get(returnAddress(console)).header("Location");
    }

    void userInfoAdds(Map<String, Object> claims) {
        added = claims;
    }

    void userInfoFails() {
        failing = true;
    }

    void shutdown() {
        server.shutdown();
    }

    /** The library's own route repeats the whole token. */
    private final class UserInfoRoute implements Route {
        @Override
        public boolean match(OAuth2HttpRequest request) {
            return request.getUrl().encodedPath().endsWith("/userinfo");
        }

        @Override
        public OAuth2HttpResponse invoke(OAuth2HttpRequest request) {
            if (failing) {
                return new OAuth2HttpResponse(Headers.of(), 503, "", null);
            }
            JWTClaimsSet token = server.getConfig()
                    .getTokenProvider()
                    .verify(
                            request.getUrl().resolve(Centre.PROVIDER.getPath()),
                            request.getHeaders().get("Authorization").substring("Bearer ".length()));
            Map<String, Object> claims = new HashMap<>(token.getClaims());
            claims.keySet().retainAll(List.of("sub", "name"));
            claims.putAll(added);
            return new OAuth2HttpResponse(
                    Headers.of("Content-Type", "application/json"),
                    200,
                    JsonMapper.shared().writeValueAsString(claims),
                    null);
        }
    }
}
