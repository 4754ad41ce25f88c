package org.greenline.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Reply;
import org.junit.jupiter.api.Test;

class AccountsIT extends ApiTest {

    @Test
    void pagesAndRoutesAgreeThatOnlyAnAdminKeepsAccounts() {
        for (String account : List.of("admin", "chair", "supervisor", "dispatcher", "liaison")) {
            int expected = account.equals("admin") ? 200 : 403;
            Console console = Console.signedIn(account, Centre.PASSWORD);
            assertThat(List.of(
                            Api.as(account).get("/accounts").status(),
                            console.get("/access/accounts.xhtml").status(),
                            console.get("/access/tokens.xhtml").status()))
                    .as(account)
                    .containsOnly(expected);
        }
    }

    @Test
    void aChangeOfRoleOrADisablingHoldsFromTheNextRequest() {
        Staff staff = Staff.hired("admin");
        Api api = staff.api();
        Console console = Console.signedIn(staff.username(), Staff.PASSWORD);
        api.get("/accounts").ok();

        staff.amend("dispatcher", true).ok();
        api.get("/accounts").expect(403);

        staff.amend("dispatcher", false).ok();
        api.get("/accounts").expect(401);
        staff.askForToken(Staff.PASSWORD).expect(401);

        staff.amend("dispatcher", true).ok();
        assertThat(console.isSignedIn()).isFalse();
    }

    @Test
    void theLastAdminCanBeNeitherDisabledNorDemoted() {
        Staff admin = new Staff("admin", "admin");
        assertThat(admin.amend("admin", false).expect(409).toString()).contains("last enabled admin");
        admin.amend("dispatcher", true).expect(409);
        Api.as("admin").get("/accounts").ok();
    }

    @Test
    void aResetEndsEverythingAndItsPasswordOnlyLetsANewOneBeChosen() {
        Staff staff = Staff.hired("dispatcher");
        Api api = staff.api();
        Console before = Console.signedIn(staff.username(), Staff.PASSWORD);

        String oneTime = staff.resetPassword();
        assertThat(before.isSignedIn()).isFalse();
        api.get("/accounts").expect(401);
        assertThat(staff.askForToken(oneTime).expect(403).toString()).contains("one-time password");
        assertThat(Console.signedIn(staff.username(), oneTime)
                        .get("/guidelines/manual.xhtml")
                        .header("Location"))
                .startsWith("/access/password.xhtml");
    }

    @Test
    void changingAPasswordSignsOutEveryOtherConsole() {
        Staff staff = Staff.hired("dispatcher");
        Console here = Console.signedIn(staff.username(), Staff.PASSWORD);
        Console there = Console.signedIn(staff.username(), Staff.PASSWORD);

        assertThat(Staff.choosePassword(here, "not the password", "süße Brücke 消防")
                        .body())
                .contains("not your current password");
        assertThat(there.isSignedIn()).isTrue();

        Staff.choosePassword(here, Staff.PASSWORD, "süße Brücke 消防");
        assertThat(here.isSignedIn()).isTrue();
        assertThat(there.isSignedIn()).isFalse();
        staff.askForToken("süße Brücke 消防").ok();
    }

    @Test
    void aSurrenderedTokenStopsWorking() {
        Api api = Api.withToken(new Staff("admin", "admin")
                .askForToken(Centre.PASSWORD)
                .ok()
                .required("token")
                .asString());
        assertThat(api.send("DELETE", "/tokens/current", "").status()).isEqualTo(204);
        api.get("/accounts").expect(401);
    }

    @Test
    void anUnknownAccountAndOneWithoutAPasswordAreRefusedLikeAWrongPassword() {
        String wrong = new Staff("director", "approver").askForToken("guess").body();
        assertThat(Staff.opened("liaison").askForToken("guess").body()).isEqualTo(wrong);
        assertThat(new Staff("no\0body" + Staff.freshName(), "")
                        .askForToken("guess")
                        .body())
                .isEqualTo(wrong)
                .contains("401");
    }

    @Test
    void aBurstOfGuessesIsThrottledButNotTheOwnersUsualConsoleOrAnyoneElse() {
        Staff staff = Staff.hired("dispatcher");
        Console usual = Console.signedIn(staff.username(), Staff.PASSWORD);

        List<CompletableFuture<Reply>> guesses = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> staff.askForToken("guess"), task -> new Thread(task).start()))
                .limit(12)
                .toList();
        assertThat(guesses.stream()
                        .map(guess ->
                                guess.orTimeout(2, TimeUnit.MINUTES).join().status())
                        .filter(status -> status != 429))
                .containsExactly(401, 401, 401, 401, 401);

        Reply right = staff.askForToken(Staff.PASSWORD);
        right.expect(429);
        assertThat(Integer.parseInt(right.header("Retry-After"))).isBetween(1, 60);
        assertThat(new Console().signIn(staff.username(), Staff.PASSWORD).body())
                .contains("Too many failed attempts");
        assertThat(usual.signIn(staff.username(), Staff.PASSWORD).status()).isEqualTo(303);
        Api.anonymous()
                .post("/tokens", Map.of("username", " Liaison", "password", Centre.PASSWORD))
                .ok();
    }
}
