package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.greenline.web.harness.Network.HeldAnswer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CommandStatesIT extends BrowserTest {

    private DispatcherConsole seat;
    private long id;

    @BeforeEach
    void sitDown() {
        allowConsoleError(Network.LOST);
        id = Shift.open("VEG", "Graton", "E8480", "E8380");
        seat = DispatcherConsole.at(signIn("supervisor"));
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private int unitsAssigned() {
        return Shift.read(id).get("units").size();
    }

    @Test
    void linesThatWaitGoOnFromTheNextPageEachOnce() {
        HeldAnswer first = seat.network().holdAnswerTo("requestCommand");
        seat.command("#" + id + " note first");
        seat.command("#" + id + " note second");
        first.awaitServer();
        assertThat(seat.undone()).containsText(new String[] {"note second", "note first"});

        seat.leaveBy("Alt+n", "call.xhtml");

        assertThat(seat.lastAnswer()).hasText("Noted on #" + id + ".");
        assertThat(seat.undone()).hasCount(0);
        assertThat(Shift.log(id)).endsWith("first", "second").doesNotHaveDuplicates();
    }

    @Test
    void aHalfTypedLineIsListedAndNotTypedOnto() {
        seat.press("Alt+c");
        seat.type("#" + id + " note water supply is");
        seat.leaveBy("Alt+n", "call.xhtml");

        seat.command("E8480 onscene");

        assertThat(seat.lastAnswer()).hasText("E8480: On scene.");
        assertThat(seat.undone()).containsText(new String[] {"note water supply is"});
        assertThat(Shift.logged(id, "water supply")).isEmpty();
    }

    @Test
    void aClickDoesNothingWhenAnotherButtonHasMovedUnderThePointer() {
        Locator release = seat.open(id).find(".assigned").getByText("Release");
        // Found and measured in one step, since a redraw may replace the button in between.
        List<?> corner = (List<?>) seat.page().evaluate("""
                () => {
                  const box = document.querySelector('.assigned [data-status=AVAILABLE]').getBoundingClientRect();
                  return [Math.round(box.x), Math.round(box.y)];
                }""");
        int x = (Integer) corner.get(0) + 10;
        int y = (Integer) corner.get(1) + 10;
        seat.page().mouse().move(x, y);
        Shift.command("E8480 clear");
        assertThat(release).hasCount(1);

        seat.page().mouse().move(x + 1, y);
        seat.page().mouse().down();
        seat.page().mouse().up();

        assertThat(seat.lastAnswer()).containsText("That click did nothing");
        assertThat(unitsAssigned()).isEqualTo(1);
    }

    @Test
    void aRefusedAndAPreviewedLineOutlastTheNextLineAndThePage() {
        seat.command("E7580 onscene");
        assertThat(seat.undone()).containsText("Refused");
        seat.type("#" + id + " need 2 engines\n");
        seat.awaitEffect();
        seat.type("E8480 enroute\n");
        assertThat(seat.lastAnswer()).containsText("E8480: En route");

        seat.leaveBy("Alt+n", "call.xhtml");

        assertThat(seat.undone()).containsText(new String[] {"need 2 engines", "E7580 is not on an incident"});
        assertAccessible(seat.page());
        assertThat(unitsAssigned()).isEqualTo(2);
        seat.button("Do it").click();
        seat.page().waitForCondition(() -> unitsAssigned() == 4);
        assertThat(seat.undone()).hasCount(1);
        seat.press("Alt+x");
        assertThat(seat.find("#unfinished")).isHidden();
    }

    @Test
    void aCorrectedLineTakesThePlaceOfTheRefusedOne() {
        seat.command("E8480 onscene sort of maybe");
        assertThat(seat.commandLine()).hasValue("E8480 onscene sort of maybe");

        seat.press("End");
        " sort of maybe".chars().forEach(letter -> seat.press("Backspace"));
        seat.press("Enter");

        assertThat(seat.lastAnswer()).containsText("E8480: On scene");
        assertThat(seat.undone()).hasCount(0);
    }

    @Test
    void aLateRefusalLeavesTheNextLineAlone() {
        HeldAnswer refusal = seat.network().holdAnswerTo("requestCommand");
        seat.command("E7580 onscene");
        seat.type("E8480 en");

        refusal.release();

        assertThat(seat.undone()).containsText("Refused");
        seat.type("route");
        assertThat(seat.commandLine()).hasValue("E8480 enroute");
        seat.button("Correct").click();
        assertThat(seat.commandLine()).hasValue("E7580 onscene");
        assertThat(seat.undone().first()).containsText(Pattern.compile("Not sent.*E8480 enroute"));
    }

    @Test
    void onlyAFreshEnterConfirmsAnEffectOnceItHasBeenShown() {
        // The page's clock stands still, so every key below comes before the effect could have been read.
        seat.page().clock().install();
        seat.page().reload();
        seat.live().page().clock().pauseAt((long) ((Number) seat.page().evaluate("Date.now() + 2000")).doubleValue());
        seat.press("Alt+c");
        seat.type("#" + id + " need 2 engines");
        seat.page().keyboard().down("Enter");
        seat.page().waitForCondition(() -> {
            seat.page().clock().runFor(1);
            return seat.button("Do it").count() == 1;
        });
        seat.page().keyboard().up("Enter");
        seat.page().keyboard().down("Enter");
        seat.page().clock().resume();
        seat.awaitEffect();
        seat.page().keyboard().down("Enter");
        seat.page().keyboard().up("Enter");
        assertThat(seat.undone()).containsText("Not done yet");
        assertThat(unitsAssigned()).isEqualTo(2);

        seat.press("Enter");

        seat.page().waitForCondition(() -> unitsAssigned() == 4);
        assertThat(seat.commandLine()).isEmpty();
    }

    @Test
    void aLineWhoseAnswerWasLostIsDoneOnceWhetherItIsRepeatedOrRetyped() {
        String line = "#" + id + " need 1 engine!";
        seat.network().loseAnswerTo("requestCommand");
        seat.command(line);
        assertThat(seat.undone()).containsText("No answer");
        seat.network().loseAnswerTo("requestCommand");
        seat.page().waitForRequest(request -> request.method().equals("POST"), () -> seat.press("Enter"));
        assertThat(seat.commandLine()).hasValue(line);

        seat.command(line);

        assertThat(seat.lastAnswer()).containsText("The first attempt went through");
        assertThat(unitsAssigned()).isEqualTo(3);
    }

    @Test
    void aStatusThatIsTriedAgainAsksFirstWhenItsUnitHasGoneToAnotherCall() {
        seat.network().loseRequest("requestCommand");
        seat.command("E8480 clear");
        assertThat(seat.undone()).containsText("No answer");
        Shift.command("E8480 clear");
        long next = Shift.open("MED", "Occidental", "E8480");

        Runnable arrive = seat.network().delayRequest("requestCommand");
        seat.press("Alt+y");
        // The time that the second try spends on its way counts too.
        seat.page().waitForTimeout(1000);
        arrive.run();

        assertThat(seat.undone()).containsText("since you typed it, #" + next + " (MED at Occidental) has changed");
        assertThat(Shift.unitsOn(next)).containsExactly("E8480");
        seat.button("Do it").click();
        assertThat(seat.lastAnswer()).containsText("E8480: Available");
    }

    @Test
    void aLineThatIsTriedAgainIsDoneAtOnceWhenNothingHasChanged() {
        seat.network().loseRequest("requestCommand");
        seat.command("E8480 enroute");
        assertThat(seat.undone()).containsText("No answer");
        Shift.command("#" + id + " note gate is open");

        seat.press("Alt+y");

        assertThat(seat.lastAnswer()).hasText("E8480: En route.");
    }

    @Test
    void aLineThatIsRetypedAfterOtherActsStaysListedWhenItWasTakenForARepeat() {
        seat.network().loseAnswerTo("requestCommand");
        seat.command("E8480 onscene");
        assertThat(seat.undone()).containsText("No answer");
        seat.command("E8480 staged");
        assertThat(seat.lastAnswer()).hasText("E8480: Staged.");

        seat.command("E8480 onscene");

        assertThat(seat.undone()).containsText("this did nothing");
        seat.undone()
                .getByText("Send", new Locator.GetByTextOptions().setExact(true))
                .click();
        assertThat(seat.lastAnswer()).hasText("E8480: On scene.");
        assertThat(Shift.statusOf("E8480")).isEqualTo("ON_SCENE");
    }

    @Test
    void aCommandThatIsTypedAsANoteIsListedAsNotCarriedOut() {
        seat.open(id).type("road is clear\n");
        seat.type("need better lighting\n");
        seat.type("need medic\n");
        seat.type("E8480 enroute\n");

        assertThat(seat.undone()).hasText(new Pattern[] {
            Pattern.compile("E8480 enroute It was saved as a note"),
            Pattern.compile("#" + id + " need medic It was saved")
        });
        assertThat(Shift.statusOf("E8480")).isEqualTo("DISPATCHED");
        seat.undone()
                .first()
                .getByText("Send", new Locator.GetByTextOptions().setExact(true))
                .click();
        assertThat(seat.lastAnswer()).hasText("E8480: En route.");
    }

    @Test
    void closingSaysFirstWhichRequestsItWouldCancel() {
        Shift.dispatcher()
                .post("/incidents/" + id + "/calls", Map.of("narrative", "man not breathing"))
                .ok();

        seat.command("#" + id + " close");

        assertThat(seat.undone()).containsText("Would cancel what has not been sent: 1 × ALS ambulance");
    }

    @Test
    void doneAsksFirstWhenSomeoneElseHasJustTickedOffATask() {
        Shift.command("#" + id + " law code 3 man with gun");
        Shift.command("#" + id + " note he has a knife too");
        Shift.command("handled " + Shift.dispatcher().get("/outstanding").ok().at("/law/0/id"));
        int tasks = Shift.read(id).get("tasks").size();
        Shift.command("#" + id + " done");

        seat.command("#" + id + " done");

        assertThat(seat.undone()).containsText("has just ticked off");
        assertThat(Shift.read(id).get("tasks").size()).isEqualTo(tasks - 1);
    }

    @Test
    void aChangedRepeatSaysWhichOfTheTwoWasNotDone() {
        seat.network().loseAnswerTo("requestCommand");
        seat.command("#" + id + " note wires");
        assertThat(seat.undone()).containsText("No answer");
        seat.press("End");
        seat.type(" down\n");
        assertThat(seat.undone()).containsText("What you changed since was not done");
        seat.press("Alt+x");

        seat.network().loseRequest("requestCommand");
        seat.command("#" + id + " note gate");
        assertThat(seat.undone()).containsText("No answer");
        seat.press("End");
        seat.type(" locked\n");

        assertThat(seat.undone()).containsText(Pattern.compile("note gate It was not done"));
        assertThat(Shift.log(id)).endsWith("wires", "gate locked");
    }

    @Test
    void anIncidentThatAnswersLateDoesNotTakeThePageFromTheNextLine() {
        HeldAnswer show = seat.network().holdAnswerTo("requestCommand");
        seat.command("#" + id);
        seat.type("E8480 en");

        show.release();

        assertThat(seat.lastAnswer()).hasText("Open #" + id);
        assertThat(seat.commandLine()).isFocused();
        assertThat(seat.commandLine()).hasValue("E8480 en");
    }

    @Test
    void anUpdateThatIsConfirmedAfterAnotherWentAsksAgain() {
        seat.command("#" + id + " page safe to enter");
        seat.awaitEffect();
        Shift.command("#" + id + " page not safe, stay out");

        seat.press("Enter");

        assertThat(seat.undone())
                .containsText(Pattern.compile("things changed .* It would follow .*not safe, stay out"));
        assertThat(Shift.logged(id, "safe to enter")).isEmpty();
    }

    @Test
    void anUpdateThatIsTriedAgainAfterAnotherWentAsksFirst() {
        seat.network().loseRequest("requestCommand");
        seat.command("#" + id + " page safe to enter!");
        assertThat(seat.undone()).containsText("No answer");
        Shift.command("#" + id + " page not safe, stay out");

        seat.press("Alt+y");

        assertThat(seat.undone()).containsText(Pattern.compile("has changed: Update for .*not safe, stay out"));
        assertThat(Shift.logged(id, "safe to enter")).isEmpty();
    }
}
