package org.greenline.web.escalation;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EscalationJourneyIT extends BrowserTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static void sendProposal(Page page, String wording, int unitsAfter) {
        assertThat(page.locator("#proposal-heading")).containsText(wording);
        page.locator("#send-request").click();
        assertThat(page.locator(".assigned .status")).hasCount(unitsAfter);
    }

    @Test
    void aSmokeCheckGrowsToAFifthAlarmAndAStrikeTeamAndEndsWithEveryUnitReleased() {
        long id = Shift.open("INV-S", "Sebastopol", "E8380");
        Page board = signIn("supervisor");
        Page page = signIn("dispatcher");
        page.navigate("/incidents/incident.xhtml?id=" + id);
        button(page, "On scene").click();
        assertThat(page.locator(".assigned .status")).hasText("On scene");

        page.keyboard().press("Alt+r");
        page.getByLabel("Conditions").fill("grass burning, half an acre");
        page.getByLabel("Additional resources needed").fill("vegetation assignment");
        page.keyboard().press("Enter");
        assertThat(page.locator("[data-unsent]")).containsText("Upgrade to VEG");
        page.keyboard().press("Alt+j");
        assertThat(page.locator(".assigned .status")).hasCount(5);
        assertThat(board.locator("#incidents")).containsText("Report due");

        page.keyboard().press("Alt+r");
        page.getByLabel("Size").fill("two acres");
        page.getByLabel("Rate of spread").fill("r");
        page.getByLabel("Command mode").fill("e");
        assertAccessible(page);
        screenshot(page, "report-on-conditions");
        page.keyboard().press("Enter");
        assertThat(page.locator(".summary")).containsText("rapid rate of spread; establishing IC.");
        assertThat(page.locator(".summary")).containsText("E8380 has command");
        assertThat(page.locator(".summary")).containsText("Not yet reported: Fuel, Structure threat");
        assertThat(board.locator("#incidents")).not().containsText("Report due");

        page.keyboard().press("Alt+q");
        for (int level = 2; level <= 5; level++) {
            page.locator("#way").selectOption("ALARM");
            sendProposal(page, "Alarm " + level, 5 * level);
        }
        page.locator("#way").selectOption("STRIKE_TEAM");
        page.getByLabel("Team type").selectOption("C");
        page.locator("#need").selectOption("scene");
        assertThat(page.locator("#proposal-heading")).containsText("FORM AT THE SCENE");
        assertAccessible(page);
        screenshot(page, "strike-team");
        sendProposal(page, "Type 3 engines", 31);
        assertThat(board.locator("#incidents")).containsText("Alarm 5");
        screenshot(board, "fifth-alarm-board");

        page.keyboard().press("Alt+i");
        page.getByText("Close the incident").click();
        button(page, "Close and release every unit").click();
        assertThat(page.locator("#undone-acts")).containsText("at alarm 5, and release 31 units");
        page.locator("#undone-acts").getByText("Do it").click();
        assertThat(board.locator("#no-incidents")).isVisible();
        Assertions.assertThat(Shift.texts(Shift.dispatcher().get("/units").ok(), "status"))
                .containsOnly("AVAILABLE");
    }

    @Test
    void oneKeyRaisesCodeSixOnEveryConsoleUntilSomeoneHandlesIt() {
        long id = Shift.open("MED", "Graton");
        Page other = signIn("supervisor");
        other.navigate("/resources/identifiers.xhtml");
        Page page = signIn("dispatcher");
        page.navigate("/incidents/incident.xhtml?id=" + id);
        assertThat(page.locator("#live")).hasText("Live");

        page.keyboard().press("Shift+F3");

        assertThat(other.locator("#alerts")).containsText("Code 3: violent subject");
        assertThat(page.locator(".summary")).containsText("Read back only: Copy, Code 6, Code 3.");
        assertAccessible(other);
        screenshot(page, "code-six");
        button(other, "Law is started").click();
        assertThat(page.locator("#alerts")).isEmpty();
    }

    @Test
    void theRadioAndLawFormsWorkWithoutTheCommandLine() {
        long id = Shift.open("MED", "Graton", "E8480");
        Page page = signIn("dispatcher");
        page.navigate("/incidents/incident.xhtml?id=" + id);
        assertThat(page.locator("#live")).hasText("Live");

        page.keyboard().press("Alt+o");
        page.keyboard().type("Control 3\n");
        assertThat(page.locator(".summary")).containsText("Tell E8480: command on Control 3.");
        page.keyboard().press("Alt+l");
        page.getByLabel("Nature").fill("traffic control");
        page.keyboard().press("Enter");

        assertThat(page.locator("#alerts")).containsText("Law enforcement, Code 2: traffic control.");
        button(page, "Law is started").click();
        assertThat(page.locator("#alerts")).isEmpty();
    }
}
