package org.greenline.web.paging;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.paging.SampleChannel.admin;

import com.icegreen.greenmail.util.GreenMail;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Widgets;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PagingJourneyIT extends BrowserTest {
    private static final String NOTE_BEEPS = """
            const start = OscillatorNode.prototype.start;
            OscillatorNode.prototype.start = function () { window.beeped = true; start.call(this); };""";

    private final GreenMail mail = LocalMailServer.startServer();

    @AfterEach
    void tidyUp() {
        admin().get("/paging-channels")
                .ok()
                .forEach(it -> admin().send("DELETE", "/paging-channels/" + it.get("id"), ""));
        SampleChannel.dismissWhatIsOwed();
        Shift.closeEverything();
        mail.stop();
    }

    @Test
    void anAdminSetsUpActive911AndADispatcherResendsThePageThatItsWrongPasswordLost() throws Exception {
        long id = Shift.open("INV-S", "12 Oak St, Sebastopol", "E8380");
        Page console = signIn("dispatcher");
        console.addInitScript(NOTE_BEEPS);
        console.navigate("/incidents/incident.xhtml?id=" + id);
        assertThat(console.locator("#inbox-only")).isVisible();
        assertThat(console.locator(".posted")).containsText("nobody was paged");

        Page admin = signIn("admin");
        setUpWithAWrongPassword(admin);
        assertThat(console.locator("#inbox-only")).isHidden();

        Locator command = console.locator("[id='commandLine:command']");
        command.fill("E8480 to #" + id);
        command.press("Enter");
        Locator alert = console.locator("#page-alerts");
        assertThat(alert).containsText("FAILED. Not sent to Graton by County mail. The mail server said: 535");
        assertThat(admin.locator("#page-alerts")).containsText("FAILED");
        assertThat(console.locator(".posted .outcome").first()).hasText("Not sent");
        console.waitForFunction("() => window.beeped");
        assertAccessible(console);
        screenshot(console, "paging-failed");

        admin.getByLabel("Password").fill(SampleChannel.SECRET);
        press(admin, "Save channel");
        assertThat(admin.locator("#messages")).containsText("Saved County mail.");
        assertThat(admin.getByLabel("Password")).isEmpty();
        Assertions.assertThat(admin.content()).doesNotContain(SampleChannel.SECRET);

        press(console, "Resend");
        assertThat(console.locator(".posted .outcome").first()).hasText("Sent to 1 of 1");
        assertThat(alert).isEmpty();
        Assertions.assertThat(mail.getReceivedMessages()[0].getContent().toString())
                .contains("UNIT: E8480");

        press(admin, "Test Graton");
        assertThat(admin.locator("#trial")).containsText("The server accepted a test page for gtn@example.test");
        console.navigate("/paging/inbox.xhtml");
        Shift.dispatcher()
                .post("/incidents/" + id + "/dispatches", Map.of("units", List.of("BC8")))
                .ok();
        assertThat(console.locator("article").first()).containsText("BC8");
        assertAccessible(console);
    }

    @Test
    void anAdminMakesAKeyAndChoosesKindsAndADispatcherPagesAHazard() throws IOException {
        try (PageReceiver receiver = new PageReceiver()) {
            Page admin = signIn("admin");
            admin.navigate("/paging/channel.xhtml?medium=WEBHOOK");
            admin.getByLabel("Channel name").fill("Tones");
            admin.getByLabel("URL")
                    .fill(receiver.channel.with("name", "").get("endpoint").toString());
            admin.getByLabel("Daily test at").fill("0330");
            press(admin, "Save channel");
            assertThat(admin.locator("#signing-key")).containsText("whsec_");
            admin.locator("[id='adding:address']").fill("tone 1");
            Widgets.pick(admin, "Gets the pages of", "E8480");
            press(admin, "Add recipient");
            assertThat(admin.locator("#listed")).containsText("Dispatch, Move, Cancellation");
            assertThat(admin.locator("#listed")).containsText("the daily test goes nowhere");
            press(admin, "Change E8480");
            assertThat(admin.locator("#add-heading")).hasText("Change a recipient");
            admin.getByLabel("Update", new Page.GetByLabelOptions().setExact(true))
                    .check();
            press(admin, "Save recipient");
            assertThat(admin.locator("#listed")).containsText("Dispatch, Move, Cancellation, Update");
            assertAccessible(admin);
            screenshot(admin, "paging-channel");
            admin.reload();
            assertThat(admin.locator("#signing-key")).hasCount(0);

            long id = Shift.open("VEG", "Graton", "E8480", "E8380");
            Page console = signIn("dispatcher");
            console.navigate("/incidents/incident.xhtml?id=" + id);
            assertThat(console.locator("#live")).hasText("Live");
            console.getByLabel("Update for the crews").fill("wires down");
            console.keyboard().press("Enter");
            assertThat(console.locator("#paging .answer"))
                    .containsText("Would page E8480: wires down. No recipient gets updates for E8380");
            press(console, "Do it");

            assertThat(console.locator(".posted").first()).containsText("Update");
            assertThat(console.locator(".posted .outcome").first()).hasText("Sent to 1 of 1");
            Assertions.assertThat(receiver.pagesAt("tone 1")).last().asString().contains("UPDATE: VEG", "wires down");
            assertAccessible(console);
            screenshot(console, "paging-update");
        }
    }

    @Test
    void aStaleTabUndoesNoOtherAdminsChange() throws IOException {
        try (PageReceiver receiver = new PageReceiver()) {
            SampleChannel channel = receiver.channel;
            String recipient = channel.listForEverything("UNIT", "E8480", "wrong");
            Page admin = signIn("admin");
            admin.navigate("/paging/channel.xhtml?id=" + channel.route().replaceAll("\\D", ""));
            press(admin, "Change E8480");
            assertThat(admin.locator("#add-heading")).hasText("Change a recipient");
            admin().send("PUT", recipient, Map.of("audience", "UNIT", "subject", "E8480", "address", "right"))
                    .ok();
            admin().send("PUT", channel.route(), channel.with("enabled", false)).ok();

            admin.getByLabel("Name on the console").fill("Graton engine");
            press(admin, "Save recipient");
            assertThat(admin.locator("#messages")).containsText("Address: “wrong” became “right”");
            press(admin, "Save recipient");
            assertThat(admin.locator("#listed")).containsText("Graton engine");
            admin.getByLabel("Time-out in seconds").fill("7");
            press(admin, "Save channel");
            assertThat(admin.locator("#messages")).containsText("Switched on: “Yes” became “No”");
            press(admin, "Save channel");
            assertThat(admin.locator("#messages")).containsText("Saved");
            assertThat(admin.getByLabel("Time-out in seconds")).hasValue("7");

            assertThat(admin.locator("#inbox-only")).containsText("Paging is off");
            Assertions.assertThat(admin().get(channel.route() + "/recipients").body())
                    .contains("right");
            admin.navigate("/paging/inbox.xhtml");
            assertThat(admin.locator("#pages")).containsText("Switched off");
            assertThat(admin.locator("#pages")).not().containsText("Paging is not set up");
        }
    }

    @Test
    void removeAsksFirstAndTakesTheRecipientThatWasShownWhateverHasMoved() throws IOException {
        try (PageReceiver receiver = new PageReceiver()) {
            SampleChannel channel = receiver.channel;
            String first = channel.listForEverything("UNIT", "E7582", "one");
            channel.listForEverything("UNIT", "E8380", "two");
            channel.listForEverything("UNIT", "E8480", "three");
            Page admin = signIn("admin");
            admin.navigate("/paging/channel.xhtml?id=" + channel.route().replaceAll("\\D", ""));
            admin().send("DELETE", first, "").expect(204);

            admin.getByLabel("Remove E8380").dblclick();
            assertThat(admin.locator(".ui-confirm-dialog")).containsText("Remove E8380?");
            admin.locator(".ui-confirmdialog-yes").dblclick();

            assertThat(admin.locator("#messages")).containsText("Removed E8380, at two.");
            assertThat(admin.locator(".ui-confirm-dialog")).isHidden();
            assertThat(admin.locator("#listed tbody tr")).hasCount(1);
            Assertions.assertThat(
                            admin().get(channel.route() + "/recipients").ok().findValuesAsString("address"))
                    .containsExactly("three");
        }
    }

    private void setUpWithAWrongPassword(Page admin) {
        admin.navigate("/paging/channels.xhtml");
        admin.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Active911"))
                .click();
        admin.getByLabel("Channel name").fill("County mail");
        admin.getByLabel("Mail server").fill("127.0.0.1");
        admin.getByLabel("Security").selectOption("NONE");
        admin.getByLabel("User name").fill(LocalMailServer.ACCOUNT);
        admin.getByLabel("Password").fill("a wrong password");
        admin.getByLabel("From address").fill("cad@example.test");
        admin.getByLabel("City or county").fill("Sonoma County");
        press(admin, "Save channel");
        assertThat(admin.locator("#settings")).containsText("Give the host and the port");
        assertThat(admin.getByLabel("Password")).hasValue("a wrong password");

        admin.getByLabel("Mail server").fill("127.0.0.1:" + mail.getSmtp().getPort());
        press(admin, "Save channel");
        admin.locator("[id='adding:address']").fill("gtn@example.test");
        Widgets.pick(admin, "Gets the pages of", "GTN 1 · Graton");
        press(admin, "Send a test page");
        assertThat(admin.locator("#trial")).containsText("Not sent to gtn@example.test");
        press(admin, "Add recipient");
        assertThat(admin.locator("#listed")).containsText("GTN 1");
        admin.reload();
        assertAccessible(admin);
    }

    private static void press(Page page, String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .click();
    }
}
