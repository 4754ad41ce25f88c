package org.greenline.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.access.MockProvider.person;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Centre;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Against an OpenID Connect provider on loopback. */
class ProviderSignInIT extends ApiTest {

    private MockProvider provider;

    @BeforeEach
    void startProvider() {
        provider = new MockProvider();
    }

    @AfterEach
    void stopProvider() {
        provider.shutdown();
    }

    @Test
    void groupsGiveRolesAtEachSignInAndLosingThemAllRefusesTheSignIn() {
        String name = Staff.freshName();
        Console console = new Console();

        assertThat(provider.signIn(console, name, person(name, "cad-floor", "canteen")))
                .isEqualTo("/");
        assertThat(rolesOf(name)).containsExactly("dispatcher");
        assertThat(console.get("/incidents/call.xhtml").status()).isEqualTo(200);
        assertThat(console.get("/access/accounts.xhtml").status()).isEqualTo(403);

        // The provider's subject is the person, whatever they are called now.
        provider.signIn(new Console(), name, person("renamed", "cad-leads", "cad-admins"));
        assertThat(rolesOf(name)).containsExactly("admin", "supervisor");

        assertThat(provider.signIn(new Console(), name, person(name, "canteen")))
                .endsWith("NO_ROLE");
        assertThat(console.isSignedIn()).isFalse();
    }

    @Test
    void whatTheIdTokenLacksIsReadFromUserInfo() {
        String name = Staff.freshName();
        provider.userInfoAdds(person(name, "cad-leads"));

        assertThat(provider.signIn(new Console(), name, Map.of())).isEqualTo("/");

        assertThat(rolesOf(name)).containsExactly("supervisor");
        assertThat(account(name).get("displayName").asString()).isEqualTo("Sample Person");
    }

    @Test
    void userInfoThatFailsOrIsAboutSomeoneElseRefusesTheSignInAndRevokesNothing() {
        AtWork user = dispatcherAtWork();
        Console console = new Console();

        provider.userInfoAdds(Map.of("sub", "someone-else", "groups", List.of("cad-admins")));
        assertThat(provider.signIn(console, user.name(), person(user.name()))).endsWith("GROUPS_UNREAD");
        provider.userInfoFails();
        String page = provider.signIn(console, user.name(), person(user.name()));

        assertThat(console.get(page).body()).contains("did not say which groups you are in");
        assertThat(console.isSignedIn()).isFalse();
        user.assertUntouched();
    }

    @Test
    void withGroupsInTheIdTokenAFailingUserInfoCostsNeitherTheSignInNorTheName() {
        String name = Staff.freshName();
        provider.signIn(new Console(), name, person(name, "cad-floor"));
        provider.userInfoFails();

        assertThat(provider.signIn(new Console(), name, Map.of("groups", List.of("cad-floor"))))
                .isEqualTo("/");

        assertThat(account(name).get("displayName").asString()).isEqualTo("Sample Person");
    }

    @Test
    void groupsThatNeitherTheIdTokenNorUserInfoHasAreNoGroups() {
        AtWork user = dispatcherAtWork();

        assertThat(provider.signIn(new Console(), user.name(), person(user.name())))
                .endsWith("NO_ROLE");

        assertThat(user.console().isSignedIn()).isFalse();
        user.api().get("/incidents").expect(401);
    }

    @Test
    void above200GroupsTheSignInIsRefusedWithTheRemedyAndNothingIsRevoked() {
        AtWork user = dispatcherAtWork();
        Console console = new Console();
        assertThat(provider.signIn(new Console(), user.name(), person(user.name(), floorAmong(200))))
                .isEqualTo("/");

        String page = provider.signIn(console, user.name(), person(user.name(), floorAmong(201)));

        assertThat(console.get(page).body()).contains("too many groups", "app roles", "only the groups");
        assertThat(console.isSignedIn()).isFalse();
        user.assertUntouched();
    }

    @Test
    void aLocalAccountIsNotTakenOverByItsName() {
        Console console = new Console();

        String page = provider.signIn(console, Staff.freshName(), person("admin", "cad-admins"));

        assertThat(console.get(page).body()).contains("Another Greenline account has your user name");
        assertThat(console.isSignedIn()).isFalse();
    }

    @Test
    void anAccountThatAnAdminDisabledStaysOut() {
        String name = Staff.freshName();
        provider.signIn(new Console(), name, person(name, "cad-floor"));
        new Staff(name, "dispatcher").amend("dispatcher", false).ok();

        assertThat(provider.signIn(new Console(), name, person(name, "cad-floor")))
                .endsWith("DISABLED");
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

            assertThat(provider.signIn(new Console(), name, claims))
                    .as("%s", wrong)
                    .endsWith("NOT_CONFIRMED");
        }
    }

    @Test
    void aCodeThatWasMeantForAnotherBrowserSignsNobodyIn() {
        Console other = new Console();
        other.get("/sign-in/provider");

        assertThat(other.get(MockProvider.returnAddress(new Console())).header("Location"))
                .endsWith("NOT_CONFIRMED");
        assertThat(other.isSignedIn()).isFalse();
    }

    @Test
    void withTheProviderDownLocalAccountsStillSignIn() {
        Console console = new Console();
        String back = MockProvider.returnAddress(console);
        provider.shutdown();

        assertThat(console.get(console.get(back).header("Location")).body()).contains("does not answer");
        console.signIn("dispatcher", Centre.PASSWORD);
        assertThat(console.isSignedIn()).isTrue();
    }

    /** Someone with a sign-in and an API token, which a refusal might wrongly take away. */
    private record AtWork(String name, Console console, Api api) {
        void assertUntouched() {
            assertThat(rolesOf(name)).containsExactly("dispatcher");
            assertThat(console.isSignedIn()).isTrue();
            api.get("/incidents").expect(200);
        }
    }

    private AtWork dispatcherAtWork() {
        Staff staff = new Staff(Staff.freshName(), "dispatcher");
        String name = staff.username();
        provider.signIn(new Console(), name, person(name, "cad-floor"));
        staff.choosePassword();
        Console console = new Console();
        provider.signIn(console, name, person(name, "cad-floor"));
        return new AtWork(name, console, staff.api());
    }

    private static String[] floorAmong(int groups) {
        return IntStream.range(0, groups)
                .mapToObj(n -> n == 0 ? "cad-floor" : "group-" + n)
                .toArray(String[]::new);
    }

    private static List<String> rolesOf(String username) {
        return account(username)
                .get("roles")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    private static JsonNode account(String username) {
        return Api.as("admin")
                .get("/accounts")
                .ok()
                .valueStream()
                .filter(account -> account.get("username").asString().equals(username))
                .findFirst()
                .orElseThrow();
    }
}
