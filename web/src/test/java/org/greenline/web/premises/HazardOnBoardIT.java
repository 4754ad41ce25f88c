package org.greenline.web.premises;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HazardOnBoardIT extends BrowserTest {
    private static final String HOUSE = "47 Medlar St, Graton";

    @AfterEach
    void clear() {
        Shift.closeEverything();
        Notes.withdrawAllButTheSamples();
    }

    @Test
    void aHazardLeadsItsRowBeforeOtherUrgentTasksAndHasABadgeUntilItIsDone() {
        long id = Shift.open("MED", HOUSE, "E7580");
        Shift.command("E7580 clear");
        Notes.add("HAZARD", HOUSE, "dog in yard");
        assertThat(Shift.read(id).at("/tasks/0/text").asString()).doesNotContain("Premise hazard");
        Page board = signIn("supervisor");
        Locator row = board.locator("[data-incident='" + id + "']");

        assertThat(row.locator(".lead")).containsText("dog in yard");
        assertThat(row.locator(".marks .hazard")).isVisible();

        Shift.read(id).get("tasks").forEach(task -> Shift.command("#" + id + " done"));
        assertThat(row.locator(".hazard")).hasCount(0);
    }

    @Test
    void stagingForViolenceHasTheBadgeToo() {
        long id = Shift.open("MED", HOUSE, "E7580");
        Shift.command("#" + id + " note: he has a gun");

        assertThat(signIn("supervisor").locator("[data-incident='" + id + "'] .marks .hazard"))
                .isVisible();
    }
}
