package org.greenline.web.premises;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PremisesJourneyIT extends BrowserTest {
    private static final String HOUSE = "8 Medlar Ln, Graton";

    @AfterEach
    void clear() {
        Shift.closeEverything();
        Notes.withdrawAllButTheSamples();
    }

    @Test
    void aNoteIsAddedOnItsPageShownOnTheNextCallAndWithdrawn() {
        long earlier = Shift.open("MED", HOUSE);
        Shift.command("#" + earlier + " close: lift assist");
        Page page = signIn("dispatcher");
        page.locator("#navigation").getByText("Premise notes").click();
        assertThat(page.locator("#live")).hasText("Live");

        page.fill("#premise-location", "Graton");
        page.fill("#premise-text", "<b>Geese</b> in the yard, keep clear");
        page.press("#premise-text", "Enter");
        assertThat(page.locator("#premise-adding .answer")).containsText("not one address");
        assertThat(page.locator("#premise-text")).hasValue("<b>Geese</b> in the yard, keep clear");
        page.fill("#premise-location", HOUSE);
        page.fill("#premise-until", "2999-06-01");
        page.press("#premise-text", "Enter");
        assertThat(page.locator("#premise-list tbody tr").first()).containsText("2999-06-01");
        assertAccessible(page);

        page.navigate("/incidents/call.xhtml");
        page.locator("[id='call:location_input']").pressSequentially("8 medlar lane graton");
        assertThat(page.locator(".premise-notes .HAZARD")).containsText("<b>Geese</b> in the yard");
        page.locator("[id='call:location_input']").press("Escape");
        page.locator(".earlier-calls summary").click();
        assertThat(page.locator(".earlier-calls li")).containsText("lift assist");
        assertAccessible(page);
        page.click("#clear");

        page.navigate("/incidents/incident.xhtml?id=" + Shift.open("MED", HOUSE));
        assertThat(page.locator("#live")).hasText("Live");
        page.getByText("Add a premise note").click();
        page.selectOption("#premise-kind", "access");
        page.fill("#premise-text", "Gate code 1357");
        page.press("#premise-text", "Enter");
        assertThat(page.locator(".premise-notes .kind")).hasText(new String[] {"Hazard", "Access"});
        assertAccessible(page);
        page.locator(".premise-notes .HAZARD button").click();
        page.locator("#undone-acts").getByText("Do it").click();
        assertThat(page.locator(".premise-notes .kind")).hasText(new String[] {"Access"});

        page.navigate("/premises/notes.xhtml?q=medlar");
        assertThat(page.locator("#premise-list tbody tr")).hasCount(1);
        page.getByLabel("Expired and withdrawn too").check();
        page.press("#q", "Enter");
        assertThat(page.locator("#premise-list tr.ended").first()).containsText("Geese");
    }
}
