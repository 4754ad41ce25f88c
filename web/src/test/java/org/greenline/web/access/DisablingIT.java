package org.greenline.web.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

class DisablingIT extends BrowserTest {

    @Test
    void disablingAnAccountEndsItsSessionsItsTokensAndItsLiveFeed() {
        Staff leaver = Staff.hired("dispatcher");
        Api token = leaver.api();
        Page board = signIn(leaver.username(), Staff.PASSWORD);
        Page colleague = signIn("supervisor");
        assertThat(board.locator("#live")).hasText("Live");
        allowConsoleError("401");
        allowConsoleError("WebSocket");

        leaver.amend("dispatcher", false).ok();

        assertThat(board.locator("#stale")).containsText("You are signed out");
        assertThat(colleague.locator("#live")).hasText("Live");

        // Enabling it again brings none of them back.
        leaver.amend("dispatcher", true).ok();
        token.get("/units").expect(401);
        board.reload();
        assertThat(board).hasURL(Pattern.compile(".*/sign-in.xhtml.*"));
    }
}
