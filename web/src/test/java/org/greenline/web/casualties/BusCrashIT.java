package org.greenline.web.casualties;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BusCrashIT extends BrowserTest {
    @AfterEach
    void clear() {
        Casualties.clear();
    }

    private Page consoleAt(String account, String address) {
        Page page = signIn(account);
        page.navigate(address);
        assertThat(page.locator("#live")).hasText("Live");
        return page;
    }

    @Test
    void aCountIsQuestionedAndATripToADivertingHospitalIsWarnedOfBeforeItIsDone() {
        long id = Shift.open("MCI", "Piner High", "MEDIC301", "E1");
        Shift.command("MEDIC301 E1 onscene");
        Page radio = consoleAt("dispatcher", "/incidents/incident.xhtml?id=" + id);
        Page hospitals = consoleAt("supervisor", "/casualties/hospitals.xhtml");
        assertThat(radio.locator("#patients")).hasCount(0);

        radio.click("[aria-controls=tab-report]");
        radio.fill("[name='item Patients']", "5");
        radio.fill("[name='item Immediate']", "8");
        radio.fill("[name='item Delayed']", "12");
        radio.fill("[name='item Deceased']", "2");
        radio.press("[name='item Deceased']", "Enter");
        assertThat(radio.locator("#report-refusal")).containsText("Not saved yet. The count does not add up");
        assertThat(radio.locator("#patients")).hasCount(0);
        radio.press("[name='item Deceased']", "Enter");
        assertThat(radio.locator("#patients-on-scene")).containsText("20 still on scene");
        assertThat(radio.locator("#patients-on-scene")).containsText("Does not add up");
        assertThat(radio.locator("#report-heading")).containsText("all found so far");

        hospitals.fill("#diversion-hospital", "Memorial");
        hospitals.fill("#diversion-reason", "<b>CT</b> down");
        hospitals.fill("#diversion-until", "2 h");
        hospitals.press("#diversion-until", "Enter");
        Locator memorial = hospitals.locator(".hospitals tbody tr").first();
        assertThat(memorial).containsText("On diversion <b>CT</b> down");
        hospitals.fill("#beds-hospital", "Sutter");
        hospitals.fill("#beds-numbers", "2 red 4 yellow");
        hospitals.fill("#beds-source", "charge nurse");
        hospitals.press("#beds-source", "Enter");
        Locator sutter = hospitals.locator(".hospitals tbody tr").nth(1);
        assertThat(sutter).containsText("per charge nurse");

        radio.click("[aria-controls=tab-acts]");
        radio.click("#patient-acts summary");
        radio.fill("#patient-numbers", "22");
        radio.press("#patient-numbers", "Enter");
        assertThat(radio.locator("#patients-on-scene")).not().containsText("Does not add up");
        radio.fill("#trip-unit", "MEDIC301");
        radio.fill("#trip-load", "2 immediate");
        radio.fill("#trip-place", "Memorial");
        radio.press("#trip-place", "Enter");
        Locator answer = radio.locator("#patient-transporting .answer");
        assertThat(answer).containsText("Memorial is on diversion");
        assertThat(answer).containsText("Not diverting: Sutter (room for 2 immediate, 4 delayed)");
        assertThat(radio.locator("#trips")).hasCount(0);
        radio.fill("#trip-place", "Sutter");
        radio.press("#trip-place", "Enter");
        assertThat(radio.locator("#trips tbody tr")).containsText("Sutter");
        assertThat(radio.locator("#patients-on-scene")).containsText("18 still on scene: 6 immediate, 12 delayed");
        assertThat(sutter.locator("strong")).hasText("4 delayed");
        assertThat(sutter).containsText("MEDIC301 with 2 immediate");
        assertAccessible(radio);
        assertAccessible(hospitals);

        radio.fill("#wrong-trip", "1");
        radio.fill("#right-place", "Memorial");
        radio.press("#right-place", "Enter");
        assertThat(radio.locator("#trip-correcting .answer")).containsText("Memorial is on diversion");
        radio.locator("#undone-acts > *")
                .filter(new Locator.FilterOptions().setHasText("trip 1 to Memorial"))
                .getByText("Do it")
                .click();
        assertThat(memorial).containsText("MEDIC301 with 2 immediate");
        memorial.locator("button").click();
        assertThat(memorial).containsText("Off diversion");
    }
}
