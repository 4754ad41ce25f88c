package org.greenline.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Centre;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Against an OpenID Connect provider on loopback. */
class ProviderSignInIT extends ApiTest {

    private MockOAuth2Server provider;

    @BeforeEach
    void startProvider() {
        provider = new MockOAuth2Server();
        provider.start(InetAddress.getLoopbackAddress(), Centre.PROVIDER.getPort());
    }

    @AfterEach
    void stopProvider() {
        provider.shutdown();
    }

    @Test
    void groupsGiveRolesAtEachSignInAndLosingThemAllRefusesTheSignIn() {
        String name = Staff.freshName();
        Console console = new Console();

        assertThat(signIn(console, name, person(name, "cad-floor", "canteen"))).isEqualTo("/");
        assertThat(rolesOf(name)).containsExactly("dispatcher");
        assertThat(console.get("/incidents/call.xhtml").status()).isEqualTo(200);
        assertThat(console.get("/access/accounts.xhtml").status()).isEqualTo(403);

        // The provider's subject is the person, whatever they are called now.
        signIn(new Console(), name, person("renamed", "cad-leads", "cad-admins"));
        assertThat(rolesOf(name)).containsExactly("admin", "supervisor");

        assertThat(signIn(new Console(), name, person(name, "canteen"))).endsWith("NO_ROLE");
        assertThat(console.isSignedIn()).isFalse();
    }

    @Test
    void aLocalAccountIsNotTakenOverByItsName() {
        Console console = new Console();

        String page = signIn(console, Staff.freshName(), person("admin", "cad-admins"));

        assertThat(console.get(page).body()).contains("Another Greenline account has your user name");
        assertThat(console.isSignedIn()).isFalse();
    }

    @Test
    void anAccountThatAnAdminDisabledStaysOut() {
        String name = Staff.freshName();
        signIn(new Console(), name, person(name, "cad-floor"));
        new Staff(name, "dispatcher").amend("dispatcher", false).ok();

        assertThat(signIn(new Console(), name, person(name, "cad-floor"))).endsWith("DISABLED");
    }

    @Test
    void aTokenForAnotherClientOrSignInOrLongExpiredIsRefused() {
        for (Map<String, Object> wrong : List.<Map<String, Object>>of(
                Map.of("aud", "payroll"),
                Map.of("nonce", "another"),
                Map.of("exp", 1_000_000_000),
                Map.of("iss", "https://other.invalid"))) {
            String name = Staff.freshName();
            Map<String, Object> claims = person(name, "cad-floor");
            claims.putAll(wrong);

            assertThat(signIn(new Console(), name, claims)).as("%s", wrong).endsWith("NOT_CONFIRMED");
        }
    }

    @Test
    void aCodeThatWasMeantForAnotherBrowserSignsNobodyIn() {
        Console other = new Console();
        other.get("/sign-in/provider");

        assertThat(other.get(returnAddress(new Console())).header("Location")).endsWith("NOT_CONFIRMED");
        assertThat(other.isSignedIn()).isFalse();
    }

    @Test
    void withTheProviderDownLocalAccountsStillSignIn() {
        Console console = new Console();
        String back = returnAddress(console);
        provider.shutdown();

        assertThat(console.get(console.get(back).header("Location")).body()).contains("does not answer");
        console.signIn("dispatcher", Centre.PASSWORD);
        assertThat(console.isSignedIn()).isTrue();
    }

    /** Returns where the browser is sent in the end. */
    private String signIn(Console console, String subject, Map<String, Object> claims) {
        provider.enqueueCallback(new DefaultOAuth2TokenCallback("county", subject, "JWT", null, claims, 3600));
        return console.get(returnAddress(console)).header("Location");
    }

    private static String returnAddress(Console console) {
        String atProvider = console.get("/sign-in/provider").header("Location");
        assertThat(atProvider).contains("code_challenge_method=S256");
        return new Console().get(atProvider).header("Location");
    }

    private static Map<String, Object> person(String username, String... groups) {
        return new HashMap<>(
                Map.of("preferred_username", username, "name", "Sample Person", "groups", List.of(groups)));
    }

    private static List<String> rolesOf(String username) {
        return Api.as("admin")
                .get("/accounts")
                .ok()
                .valueStream()
                .filter(account -> account.get("username").asString().equals(username))
                .flatMap(account -> account.get("roles").valueStream())
                .map(JsonNode::asString)
                .toList();
    }
}
