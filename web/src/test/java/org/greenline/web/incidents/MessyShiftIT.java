package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.greenline.web.harness.Network.HeldAnswer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Two dispatchers share a fire and a medical call while answers come late or never. */
class MessyShiftIT extends BrowserTest {

    private static final String ADDRESS = "410 Bodega Ave, Sebastopol";

    private DispatcherConsole calls;
    private DispatcherConsole radio;
    private long fire;
    private long medical;

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void nothingIsLostOrDoneTwice() {
        allowConsoleError(Network.LOST);
        calls = DispatcherConsole.at(signIn("dispatcher"));
        radio = DispatcherConsole.at(signIn("supervisor"));

        anAlarmInterruptsACallAndItsAnswerIsLost();
        String engine = Shift.unitsOn(fire).get(0);
        theRadioRunsAheadOfItsAnswers(engine);
        aSecondCallerMakesItAFire();
        bothSaveAReportAndBothSendTheAlarmThatItAsksFor();
        aStrikeTeamIsAskedForTwice();
        anArrestIsTakenAndClosedWhileItsMedicTransports();
        theParkedCallIsFinished();

        assertThat(texts(dispatcher().get("/incidents").ok(), "narrative"))
                .containsExactlyInAnyOrder("smoke alarm going off at a residence", "locked out of the house");
        for (String once : List.of(
                engine + ": En route",
                engine + ": On scene",
                "gate code 1234",
                "close to the propane tank",
                "Another caller, giving",
                "to STRUC.",
                "no one inside",
                "2 story",
                "wires down")) {
            assertThat(Shift.logged(fire, once))
                    .as(once)
                    .filteredOn(line -> !line.startsWith("Upgrade"))
                    .hasSize(1);
        }
        assertThat(texts(dispatcher().get("/incidents/" + fire + "/requests").ok(), "way"))
                .containsExactly("UPGRADE", "ALARM", "SINGLE_RESOURCE", "STRIKE_TEAM");
        assertThat(Shift.read(fire).get("alarmLevel").asInt()).isEqualTo(2);
        assertThat(Shift.logged(medical, "Closed")).hasSize(1);
        assertThat(calls.find("#unfinished")).isHidden();
        assertThat(radio.find("#unfinished")).isHidden();
    }

    private static void repeatLostAct(DispatcherConsole seat) {
        assertThat(seat.undone()).containsText("No answer");
        seat.press("Alt+y");
        assertThat(seat.undone()).hasCount(0);
    }

    private void anAlarmInterruptsACallAndItsAnswerIsLost() {
        calls.type("locked out of the house\tOccidental");
        calls.press("Alt+n");
        calls.network().loseAnswerTo("requestDispatch");
        calls.type("smoke alarm going off at a residence\t" + ADDRESS + "\n");
        assertThat(calls.find("#unsent")).containsText("did not confirm");
        calls.press("Enter");
        fire = calls.awaitIncident();
    }

    private void theRadioRunsAheadOfItsAnswers(String engine) {
        HeldAnswer slow = radio.network().holdAnswerTo("requestCommand");
        radio.command(engine + " enroute");
        radio.type("#" + fire + " note gate code 1234\n#" + fire + " close to the propane tank\n");
        slow.awaitServer();
        radio.leaveBy("Alt+n", "call.xhtml");
        assertThat(radio.undone()).containsText(new String[] {"Would close"});
        assertThat(radio.undone()).hasCount(1);
        radio.network().loseAnswerTo("requestCommand");
        radio.press("Alt+k");
        repeatLostAct(radio);
        radio.network().loseRequest("requestCommand");
        radio.command(engine + " onscene");
        repeatLostAct(radio);
        assertThat(calls.find(".assigned .status").first()).hasText("On scene");
    }

    private void aSecondCallerMakesItAFire() {
        calls.leaveBy("Alt+n", "call.xhtml");
        calls.type("house on fire, child trapped inside\t" + ADDRESS);
        assertThat(calls.find(".nearby")).containsText("Likely duplicate of #" + fire);
        calls.network().loseAnswerTo("requestAddTo");
        calls.press("F10");
        assertThat(calls.find("#unsent")).containsText("did not confirm");
        calls.press("F10");
        assertThat(calls.awaitIncident()).isEqualTo(fire);

        radio.open(fire).network().loseAnswerTo("requestCommand");
        radio.press("Alt+g");
        repeatLostAct(radio);
        assertThat(calls.find(".summary h2")).containsText("STRUC");

        HeldAnswer note = calls.network().holdAnswerTo("requestIncidentAct");
        calls.type("child is out\nn");
        note.release();
        assertThat(calls.lastAnswer()).containsText("Noted");
        calls.type("o one inside\n");
        assertThat(radio.find(".log .typed").first()).hasText("no one inside");
    }

    private void bothSaveAReportAndBothSendTheAlarmThatItAsksFor() {
        calls.press("Alt+r");
        calls.field("Special hazards").fill("wires down");
        radio.press("Alt+r");
        radio.field("Stories").fill("2");
        radio.field("Additional resources needed").fill("second alarm and 2 water tenders");
        radio.network().loseAnswerTo("requestReport");
        radio.press("Enter");
        assertThat(radio.undone()).containsText("No answer");
        calls.press("Enter");
        assertThat(radio.field("Special hazards")).hasValue("wires down");
        repeatLostAct(radio);

        assertThat(calls.find("[data-unsent]")).hasCount(2);
        assertThat(radio.find("[data-unsent]")).hasCount(2);
        radio.network().loseRequest("requestCommand");
        radio.press("Alt+j");
        assertThat(radio.undone()).containsText("No answer");
        calls.press("Alt+j");
        assertThat(calls.find("[data-unsent]")).hasCount(1);
        int withTheAlarm = Shift.unitsOn(fire).size();
        radio.press("Alt+y");
        assertThat(radio.undone()).containsText("Refused");
        screenshot(radio.page(), "messy-shift");
        radio.press("Alt+x");
        calls.press("Alt+j");
        assertThat(calls.find("[data-unsent]")).hasCount(0);
        assertThat(Shift.unitsOn(fire)).hasSize(withTheAlarm + 2);
    }

    private void aStrikeTeamIsAskedForTwice() {
        radio.press("Alt+q");
        radio.find("#way").selectOption("STRIKE_TEAM");
        radio.field("Team type").selectOption("C");
        assertThat(radio.find("#proposal-heading")).containsText("Type 3");
        radio.network().loseAnswerTo("requestUnits");
        radio.press("Enter");
        assertThat(radio.undone()).containsText("No answer");
        radio.press("Enter");
        assertThat(radio.undone()).hasCount(0);
        assertThat(radio.find("#way")).hasValue("SINGLE_RESOURCE");
    }

    private void anArrestIsTakenAndClosedWhileItsMedicTransports() {
        calls.leaveBy("Alt+n", "call.xhtml");
        HeldAnswer slow = calls.network().holdAnswerTo("requestDispatch");
        calls.type("not breathing, CPR in progress\tHealdsburg\n\n");
        slow.release();
        medical = calls.awaitIncident();
        calls.press("F2");
        String medic = Shift.read(medical)
                .get("units")
                .valueStream()
                .filter(unit -> unit.path("care").asString("").equals("ADVANCED"))
                .map(unit -> unit.get("designator").asString())
                .findFirst()
                .orElseThrow();

        radio.command(medic + " transporting");
        radio.type("#" + medical + " close transported\n");
        radio.awaitEffect();
        radio.network().loseAnswerTo("requestCommand");
        radio.press("Enter");
        repeatLostAct(radio);

        assertThat(calls.find("#assigned-heading")).containsText("With a patient");
        assertThat(calls.find("#alerts")).isEmpty();
        assertThat(Shift.statusOf(medic)).isEqualTo("TRANSPORTING");
    }

    private void theParkedCallIsFinished() {
        calls.leaveBy("Alt+p", "call.xhtml");
        assertThat(calls.field("Narrative")).hasValue("locked out of the house");
        calls.press("Control+Enter");
        calls.awaitIncident();
    }
}
