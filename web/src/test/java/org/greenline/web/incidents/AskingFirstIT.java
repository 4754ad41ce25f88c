package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Lines and forms that show their effect before anything is done. */
class AskingFirstIT extends BrowserTest {

    private DispatcherConsole seat;
    private long id;

    @BeforeEach
    void sitDown() {
        id = Shift.open("VEG", "Graton", "E8480", "MEDIC501");
        seat = DispatcherConsole.at(signIn("dispatcher")).open(id);
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private boolean isOpen() {
        return Shift.read(id).get("open").asBoolean();
    }

    @Test
    void radioTrafficThatReadsLikeACommandOrIsRefusedBecomesANoteWithOneKey() {
        seat.command("#" + id + " close to the propane tank");
        assertThat(seat.undone()).containsText("release 2 units");
        screenshot(seat.page(), "doubtful-line");
        seat.press("Alt+k");
        assertThat(seat.find(".log .typed").first()).hasText("close to the propane tank");
        assertThat(seat.commandLine()).isEmpty();

        seat.type("E8480 has a flat tire\n");
        assertThat(seat.undone()).containsText("Refused");
        seat.press("Alt+k");

        assertThat(seat.find(".log .typed").first()).containsText("has a flat tire");
        assertThat(seat.undone()).hasCount(0);
        assertThat(Shift.unitsOn(id)).containsExactly("E8480", "MEDIC501");
    }

    @Test
    void theCloseFormAsksFirstEvenWhenTheDispositionEndsLikeAConfirmation() {
        seat.page().getByText("Close the incident").click();
        seat.field("Disposition").fill("the fire is out!");

        seat.press("Enter");

        seat.awaitEffect();
        assertThat(seat.find("#closing .answer")).containsText("release 2 units: E8480, MEDIC501");
        assertThat(isOpen()).isTrue();
        assertAccessible(seat.page());
        screenshot(seat.page(), "close-asks-first");
        seat.press("Enter");
        assertThat(seat.find(".summary h2")).containsText("Closed");
        assertThat(Shift.read(id).get("disposition").asString()).isEqualTo("the fire is out");
    }

    @Test
    void anEffectThatHasChangedSinceItWasShownIsShownAgain() {
        seat.command("#" + id + " close false alarm");
        seat.awaitEffect();
        Shift.command("E8380 to #" + id);

        seat.press("Enter");

        assertThat(seat.undone()).containsText("you were asked. The latest dispatch to it: Dispatched E8380");
        assertThat(seat.undone()).containsText("release 3 units");
        assertThat(isOpen()).isTrue();
        seat.awaitEffect();
        seat.press("Enter");
        assertThat(seat.find(".summary h2")).containsText("Closed");
    }

    @Test
    void aRequestIsNotSentUnaskedWhileACrewsSecondThoughtsAreUnanswered() {
        Shift.command("E8480 onscene");
        for (String words : List.of("2 water tenders", "hold that")) {
            Map<String, Object> report = Map.of("answers", Map.of("Additional resources needed", words));
            Shift.dispatcher().post("/incidents/" + id + "/reports", report).ok();
        }
        assertThat(seat.find(".summary")).containsText("Answer E8480");

        seat.press("Alt+j");

        assertThat(seat.undone()).containsText("says “hold that”");
        assertThat(Shift.unitsOn(id)).hasSize(2);
        seat.button("Do it").click();
        assertThat(seat.find(".assigned .status")).hasCount(4);
    }

    @Test
    void anAmbulanceWithAPatientStaysOnTheClosedIncidentUntilItIsReleased() {
        Shift.command("MEDIC501 transporting");
        seat.command("#" + id + " close");
        seat.awaitEffect();
        assertThat(isOpen()).isTrue();
        seat.press("Enter");

        assertThat(seat.find("#assigned-heading")).containsText("With a patient");
        assertThat(seat.find(".assigned tbody tr")).containsText(new String[] {"MEDIC501"});
        screenshot(seat.page(), "closed-with-a-patient");
        seat.command("MEDIC501 oos");
        assertThat(seat.undone()).containsText("If the patient needs another ambulance, take a new call");
        seat.press("Alt+x");
        seat.button("At hospital").click();
        assertThat(seat.find(".assigned .status")).hasText("At hospital");
        seat.find(".assigned").getByText("Release").click();

        assertThat(seat.find(".assigned")).hasCount(0);
        assertThat(Shift.statusOf("MEDIC501")).isEqualTo("AVAILABLE");
    }

    @Test
    void aTeamWithATimeIsPlannedAndAFormTakesItsWordsAsTheyStand() {
        seat.command("#" + id + " st C at Fairgrounds 0700 tomorrow");
        seat.awaitEffect();
        assertThat(seat.undone()).containsText("send nobody now");
        seat.press("Enter");
        assertThat(seat.find(".summary")).containsText("Planned: ");
        assertThat(Shift.unitsOn(id)).hasSize(2);

        seat.press("Alt+o");
        seat.type("Red\n");

        assertThat(seat.find(".radio-plan")).containsText("Red");
    }
}
