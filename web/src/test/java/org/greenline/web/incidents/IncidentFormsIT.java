package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.greenline.web.harness.Network.HeldAnswer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IncidentFormsIT extends BrowserTest {

    private DispatcherConsole seat;
    private long id;

    @BeforeEach
    void sitDown() {
        allowConsoleError(Network.LOST);
        id = Shift.open("VEG", "Graton", "E8480", "E8380");
        Shift.command("E8480 onscene");
        seat = DispatcherConsole.at(signIn("dispatcher")).open(id);
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private List<String> requests() {
        return texts(dispatcher().get("/incidents/" + id + "/requests").ok(), "wording");
    }

    private void proposeStrikeTeam(String letter, String wording) {
        seat.press("Alt+q");
        seat.find("#way").selectOption("STRIKE_TEAM");
        seat.field("Team type").selectOption(letter);
        assertThat(seat.find("#proposal-heading")).containsText(wording);
    }

    @Test
    void aNoteTypedStraightAfterAnotherKeepsEveryLetter() {
        HeldAnswer first = seat.network().holdAnswerTo("requestIncidentAct");
        seat.type("owner is on the way\nn");

        first.release();
        assertThat(seat.lastAnswer()).containsText("Noted");
        assertThat(seat.find(".log")).containsText("owner is on the way");
        seat.type("o one inside\n");

        assertThat(seat.find(".log .typed").first()).hasText("no one inside");
    }

    @Test
    void whatIsTypedInTheFormsWaitsOnItsOwnIncident() {
        long other = Shift.open("VEG", "Occidental", "E7580");
        seat.type("half a note");
        seat.press("Alt+r");
        seat.field("Size").fill("two acres");
        seat.press("Alt+q");
        seat.field("Kinds or designators").fill("2 engines");

        seat.open(other);
        assertThat(seat.note()).isEmpty();
        assertThat(seat.field("Size")).isEmpty();
        assertThat(seat.field("Kinds or designators")).isEmpty();

        seat.open(id);
        assertThat(seat.note()).hasValue("half a note");
        assertThat(seat.field("Size")).hasValue("two acres");
        seat.press("Alt+q");
        assertThat(seat.find("#proposal-heading")).containsText("2 × engine");
    }

    @Test
    void aRequestThatIsEnteredBeforeItsUnitsAreShownStaysListed() {
        HeldAnswer proposal = seat.network().holdAnswerTo("requesting%3Apropose");
        seat.press("Alt+q");
        seat.type("\t2 engines\n");
        proposal.release();

        seat.leaveBy("Alt+b", "board.xhtml");

        assertThat(seat.undone()).containsText("2 engines");
        assertThat(Shift.unitsOn(id)).hasSize(2);
        seat.undone().getByText("Send").click();
        assertThat(seat.lastAnswer()).containsText("Request for 2 × engine");
        assertThat(Shift.unitsOn(id)).hasSize(4);
    }

    @Test
    void aHalfTypedReportStaysInSightWhenSomeoneElseClosesTheIncident() {
        seat.press("Alt+r");
        seat.type("wires down");

        Shift.closeEverything();

        assertThat(seat.find(".summary h2")).containsText("Closed");
        assertThat(seat.find("#report-fields input").first()).isVisible();
        assertThat(seat.find("#report-fields input").first()).hasValue("wires down");
    }

    @Test
    void enterAfterALostAnswerSendsNoSecondStrikeTeam() {
        proposeStrikeTeam("C", "Type 3");
        seat.network().loseAnswerTo("requestUnits");
        seat.press("Enter");
        assertThat(seat.undone()).containsText("No answer");
        seat.open(id).press("Alt+q");

        seat.press("Enter");

        assertThat(seat.lastAnswer()).containsText("The first attempt went through");
        assertThat(seat.find("#way")).hasValue("SINGLE_RESOURCE");
        assertThat(requests()).hasSize(1);
    }

    @Test
    void aChangedRequestAfterALostAnswerSaysThatTheFirstWent() {
        proposeStrikeTeam("C", "Type 3");
        seat.network().loseAnswerTo("requestUnits");
        seat.press("Enter");
        assertThat(seat.undone()).containsText("No answer");

        proposeStrikeTeam("A", "Type 1");
        seat.press("Enter");

        assertThat(seat.find("#request-state"))
                .containsText(Pattern.compile("first try went through.*Type 3.*was not done"));
        assertThat(requests()).hasSize(1);
    }

    @Test
    void aRequestThatIsFinishedFromAnotherPageIsNotLeftInItsForm() {
        proposeStrikeTeam("C", "Type 3");
        HeldAnswer sent = seat.network().holdAnswerTo("requestUnits");
        seat.press("Enter");
        sent.awaitServer();

        seat.leaveBy("Alt+b", "board.xhtml");
        assertThat(seat.lastAnswer()).containsText("The first attempt went through");

        assertThat(seat.open(id).find("#way")).hasValue("SINGLE_RESOURCE");
        assertThat(requests()).hasSize(1);
    }

    @Test
    void everyFormAndButtonCanBeRepeatedAfterALostAnswer() {
        repeatAfterLosing("requestIncidentAct", () -> seat.type("gate code 1234\n"));
        repeatAfterLosing(
                "requestIncidentAct", () -> seat.button("Strike").first().click(), () -> seat.press("Enter"));
        repeatAfterLosing("requestIncidentAct", () -> seat.press("Alt+u"), () -> seat.type("E7580\n"));
        repeatAfterLosing("requestIncidentAct", () -> seat.press("Alt+s"));
        repeatAfterLosing("requestCommand", () -> seat.press("Alt+o"), () -> seat.type("Control 3\n"));
        repeatAfterLosing("requestCommand", () -> seat.press("Alt+l"), () -> seat.type("\ttraffic control\n"));
        repeatAfterLosing("requestCommand", () -> seat.button("Law is started").click());
        repeatAfterLosing("requestReport", () -> seat.press("Alt+r"), () -> seat.type("two acres\n"));

        assertThat(Shift.logged(id, "gate code 1234")).isNotEmpty().doesNotHaveDuplicates();
        assertThat(Shift.logged(id, "two acres")).hasSize(1);
    }

    private void repeatAfterLosing(String request, Runnable... steps) {
        seat.network().loseAnswerTo(request);
        List.of(steps).forEach(Runnable::run);
        assertThat(seat.undone()).containsText("No answer");
        List<String> once = Shift.log(id);

        seat.press("Alt+y");

        assertThat(seat.lastAnswer()).containsText("The first attempt went through");
        assertThat(Shift.log(id)).isEqualTo(once);
    }

    @Test
    void aReportsAnswerLeavesWhatWasTypedSince() {
        seat.press("Alt+r");
        HeldAnswer saved = seat.network().holdAnswerTo("requestReport");
        seat.type("two acres\n\ttim");

        saved.release();
        assertThat(seat.lastAnswer()).containsText("Saved the report");
        assertThat(seat.find(".log")).containsText("two acres");
        seat.type("ber");

        assertThat(seat.find("#reporting input:focus")).hasValue("timber");
        assertThat(seat.field("Size")).hasValue("two acres");
    }

    @Test
    void aMoveThatIsTriedAgainDoesNotUndoALaterOneHoweverSlowlyItArrives() {
        seat.network().loseRequest("requestIncidentAct");
        seat.field("Better location").fill("Occidental");
        seat.press("Enter");
        assertThat(seat.undone()).containsText("No answer");
        dispatcher()
                .post("/incidents/" + id + "/location", Map.of("text", "Forestville"))
                .ok();

        Runnable arrive = seat.network().delayRequest("requestIncidentAct");
        seat.press("Alt+y");
        // Longer than from the first try to the other move.
        seat.page().waitForTimeout(1000);
        arrive.run();

        assertThat(seat.undone()).containsText("has changed: Moved from Graton to Forestville");
        assertThat(Shift.read(id).at("/location/text").asString()).isEqualTo("Forestville");
    }

    @Test
    void aCommandTypedAsALocationMovesNothing() {
        seat.field("Better location").fill("E8380 enroute");
        seat.press("Enter");

        assertThat(seat.undone()).containsText("reads as a command");
        assertThat(Shift.read(id).at("/location/text").asString()).isEqualTo("Graton");
    }

    @Test
    void aStatusThatIsSlowToArriveDoesNotLandOnTheUnitsNextCall() {
        Runnable arrive = seat.network().delayRequest("requestCommand");
        seat.command("E8480 clear");
        // A line counts as slow after two seconds.
        seat.page().waitForTimeout(2500);
        Shift.command("E8480 clear");
        long next = Shift.open("MED", "Occidental", "E8480");

        arrive.run();

        assertThat(seat.undone()).containsText("since you typed it, E8480 was sent to #" + next);
        assertThat(Shift.statusOf("E8480")).isEqualTo("DISPATCHED");
    }

    @Test
    void aStatusThatWasHalfTypedWhenSomeoneElseSentTheUnitOnAsksFirst() {
        seat.press("Alt+c");
        seat.type("E8480 cle");
        // The console's reckoning of the server's clock is not exact.
        seat.page().waitForTimeout(500);
        Shift.command("E8480 clear");
        Api.as("supervisor")
                .post("/incidents", Shift.incident("MED", "Occidental", "E8480"))
                .expect(201);

        seat.type("ar\n");
        assertThat(seat.undone()).containsText("since you typed it, E8480 was sent to #");
        assertThat(Shift.statusOf("E8480")).isEqualTo("DISPATCHED");

        seat.awaitEffect();
        seat.press("Enter");
        assertThat(seat.lastAnswer()).containsText("E8480: Available");
    }

    @Test
    void aNoteThatNamesAnotherIncidentIsOfferedToThatOne() {
        long other = Shift.open("MED", "Occidental", "E7580");

        seat.type("#" + other + " husband has a shotgun\n");

        assertThat(seat.undone()).containsText("#" + other + " note husband has a shotgun");
    }
}
