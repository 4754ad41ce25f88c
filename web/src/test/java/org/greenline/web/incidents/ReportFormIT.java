package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportFormIT extends BrowserTest {

    private DispatcherConsole seat;
    private long id;

    @BeforeEach
    void sitDown() {
        id = Shift.open("STRUC", "Graton", "E8480", "E8380");
        Shift.command("E8480 onscene");
        seat = atTheForm("dispatcher");
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private DispatcherConsole atTheForm(String account) {
        DispatcherConsole taken = DispatcherConsole.at(signIn(account)).open(id);
        taken.press("Alt+r");
        return taken;
    }

    private static void save(DispatcherConsole at, String label, String answer, String logged) {
        at.field(label).fill(answer);
        at.press("Enter");
        assertThat(at.find(".log")).containsText(logged);
        assertThat(at.find("#reporting.unsent")).hasCount(0);
    }

    private String standing(String label) {
        return dispatcher()
                .get("/incidents/" + id + "/report-form")
                .ok()
                .get("answers")
                .path(label)
                .asString("");
    }

    @Test
    void twoConsolesReportsAreMergedByField() {
        DispatcherConsole other = atTheForm("supervisor");
        other.field("Stories").fill("2");
        // The cursor keeps this field from being redrawn, so it is saved as blank.
        other.field("Special hazards").focus();
        save(seat, "Special hazards", "wires down", "wires down");

        other.press("Enter");

        assertThat(seat.field("Stories")).hasValue("2");
        assertThat(standing("Special hazards")).isEqualTo("wires down");
    }

    @Test
    void aTrueClashShowsBothAnswersAndEitherCanStand() {
        DispatcherConsole other = atTheForm("supervisor");
        other.field("Stories").fill("3");
        other.field("Unique features").fill("solar panels");
        seat.field("Stories").fill("2");
        save(seat, "Unique features", "basement", "basement");

        other.press("Enter");
        assertThat(other.find("#report-refusal")).containsText("another console has saved “2”, and you have “3”");
        assertAccessible(other.page());
        screenshot(other.page(), "report-clash");
        other.button("Use theirs").click();
        other.press("Enter");
        assertThat(other.find("#report-refusal")).containsText("“basement”, and you have “solar panels”");
        other.press("Enter");

        assertThat(other.lastAnswer()).containsText("Saved the report");
        assertThat(other.undone()).hasCount(0);
        assertThat(List.of(standing("Stories"), standing("Unique features"))).containsExactly("2", "solar panels");
    }

    @Test
    void aFollowUpCarriesOnlyWhatIsNewUnderItsOwnUnitAndCanBeStruck() {
        seat.field("Stories").fill("2");
        save(seat, "Command mode", "e", "establishing IC");
        Shift.command("#" + id + " ic E8380");
        assertThat(seat.find(".radio-plan")).containsText("E8380 has command");

        save(seat, "Special hazards", "w", "wires down");

        Locator followUp = seat.find(".log .REPORT").first();
        assertThat(followUp).containsText("Engine eighty-three eighty at Graton reports: hazards: wires down.");
        assertThat(seat.find(".radio-plan")).containsText("E8380 has command");

        followUp.getByText("Strike").click();
        seat.press("Enter");
        assertThat(seat.find(".log del")).containsText("wires down");
        assertThat(seat.find(".summary")).not().containsText("wires down");
        assertThat(seat.field("Special hazards")).isEmpty();
    }

    @Test
    void everyPartThatAReportAsksForWaitsUntilItIsSentOrCancelled() {
        save(seat, "Additional resources needed", "second alarm, 2 water tenders and an ambulance", "requesting");
        seat.leaveBy("Alt+b", "board.xhtml");
        assertThat(seat.find("#open-requests .task")).hasCount(3);
        Locator unsent = seat.open(id).find("[data-unsent]");
        assertThat(unsent).containsText(new String[] {"Alarm 2", "tender", "ambulance"});
        assertThat(Shift.unitsOn(id)).hasSize(2);
        assertAccessible(seat.page());
        screenshot(seat.page(), "asked-for");

        seat.press("Alt+j");
        assertThat(unsent).hasCount(2);
        unsent.last().getByText("Cancel").click();
        assertThat(unsent).hasCount(1);
        int before = Shift.unitsOn(id).size();
        seat.press("Alt+j");

        assertThat(unsent).hasCount(0);
        assertThat(Shift.read(id).get("alarmLevel").asInt()).isEqualTo(2);
        assertThat(Shift.unitsOn(id)).hasSize(before + 2);
    }
}
