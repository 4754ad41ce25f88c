package org.greenline.web.viewstate;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Network;
import org.junit.jupiter.api.Test;

class OpenWorkIT extends BrowserTest {
    private static final String POLICY =
            "Tender operations\nPolicy 43\n43.1 Filling: Fill at the pond.\n43.2 Dumping: Use the tank.\n";

    @Test
    void itSurvivesOtherTabsAndANewSignInButIsNotAnotherAccounts() {
        allowConsoleError("401");
        allowConsoleError("403");
        allowConsoleError("410");
        allowConsoleError("WebSocket");
        Page editor = signIn("admin");
        Drafting.startDocument(editor, "Daily.");
        String draft = editor.url();
        try {
            follow(editor, "1 Radio checks");
            field(editor, "Wording").fill("Twice daily.");
            Page importing = editor.context().newPage();
            importing.navigate("/guidelines/import.xhtml");
            importing
                    .getByLabel("Document")
                    .setInputFiles(new FilePayload("43.txt", "text/plain", POLICY.getBytes(UTF_8)));
            press(importing, "Preview");
            press(importing, "Correct 43.1");
            importing.getByLabel("Wording").fill("Fill at the hydrant.");
            press(importing, "Apply");
            assertThat(importing.locator(".imported").first()).containsText("hydrant");

            Page tab = editor.context().newPage();
            for (int load = 0; load < 40; load++) {
                tab.request().get("/access/tokens.xhtml");
            }
            changeAccount(tab, "chair");
            press(editor, "Save clause");
            assertThat(editor.locator("#unsent")).containsText("opened under another account");
            assertThat(field(editor, "Wording")).hasValue("Twice daily.");

            changeAccount(tab, "admin");
            press(editor, "Save clause");
            expect(editor, "Clause 1 saved");
            follow(editor, "1 Radio checks");
            assertThat(field(editor, "Wording")).hasValue("Twice daily.");
            press(importing, "Correct 43.1");
            assertThat(importing.getByLabel("Wording")).hasValue("Fill at the hydrant.");
        } finally {
            Drafting.discard(signIn("admin"), draft);
        }
    }

    @Test
    void aSaveThatWentThroughIsNotDoneAgainWhenItsAnswerIsLost() {
        allowConsoleError(Network.LOST);
        allowConsoleError("410");
        Page admin = signIn("admin");
        Drafting.startDocument(admin, "Daily.");
        String draft = admin.url();
        try {
            follow(admin, "Add a clause");
            field(admin, "Number").fill("2");
            field(admin, "Heading").fill("Pager tests");
            field(admin, "Wording").fill("Weekly.");
            new Network(admin).loseAnswerTo("Weekly.");
            press(admin, "Save clause");
            assertThat(admin.locator("#unsent")).containsText("did not confirm");

            press(admin, "Save clause");
            assertThat(admin.locator("#unsent")).containsText("already sent");
            assertThat(field(admin, "Wording")).hasValue("Weekly.");
        } finally {
            Drafting.discard(admin, draft);
        }
    }

    private static void changeAccount(Page tab, String account) {
        tab.navigate("/access/password.xhtml");
        press(tab, "Sign out");
        field(tab, "User name").fill(account);
        field(tab, "Password").fill(Centre.PASSWORD);
        press(tab, "Sign in");
        tab.waitForURL(url -> !url.contains("/sign-in.xhtml"));
    }
}
