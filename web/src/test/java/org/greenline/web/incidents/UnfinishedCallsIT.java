package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.greenline.web.harness.Network.HeldAnswer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UnfinishedCallsIT extends BrowserTest {

    private DispatcherConsole seat;

    @BeforeEach
    void sitDown() {
        allowConsoleError(Network.LOST);
        seat = DispatcherConsole.at(signIn("dispatcher"));
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static List<String> openNarratives() {
        return texts(dispatcher().get("/incidents").ok(), "narrative");
    }

    private Locator suggestions() {
        return seat.find(".ui-autocomplete-item:visible");
    }

    @Test
    void aSuggestionUnderThePointerIsNotChosen() {
        seat.type("chest pain\tMemorial");
        suggestions().last().hover();

        seat.press("Enter");

        long id = seat.awaitIncident();
        assertThat(Shift.read(id).at("/location/text").asString())
                .contains("Memorial")
                .doesNotContain("Beach");

        seat.press("Alt+t");
        seat.type("st");
        suggestions().last().hover();
        seat.press("Tab");
        assertThat(seat.field("New type")).hasValue("st");
    }

    @Test
    void anArrowKeyChoosesASuggestionUnlessMoreIsTypedAfterIt() {
        seat.type("chest pain\tGrato");
        assertThat(suggestions().first()).containsText("Graton");
        seat.press("ArrowDown");
        String chosen = suggestions().first().textContent();
        seat.press("Enter");
        assertThat(seat.find("[id='call:location_input']")).hasValue(chosen);
        assertThat(openNarratives()).isEmpty();

        seat.press("Control+a");
        seat.type("Sebasto");
        assertThat(suggestions().first()).containsText("Sebastopol");
        seat.press("ArrowDown");
        seat.network().holdAnswerTo("location_query");
        seat.type("pol, by the creek\n");

        assertThat(Shift.read(seat.awaitIncident()).at("/location/text").asString())
                .isEqualTo("Sebastopol, by the creek");
    }

    @Test
    void aNewCallIsBlankAndTheUnfinishedOneIsParkedOnEveryPage() {
        seat.type("cat in tree\tGraton");
        seat.press("Alt+t");
        seat.type("SER-PA");
        seat.leaveBy("Alt+b", "board.xhtml");
        assertThat(seat.parked()).containsText("SER-PA · cat in tree · Graton");

        seat.leaveBy("Alt+n", "call.xhtml");
        seat.type("man not breathing\tOccidental\n");

        JsonNode taken = Shift.read(seat.awaitIncident());
        assertThat(taken.get("narrative").asString()).isEqualTo("man not breathing");
        assertThat(taken.get("eventType").asString()).startsWith("MED");
        assertAccessible(seat.page());
        seat.leaveBy("Alt+p", "call.xhtml");
        assertThat(seat.field("Narrative")).hasValue("cat in tree");
        assertThat(seat.field("Type (Alt+T)")).hasValue("SER-PA");
        assertThat(seat.parked()).hasCount(0);
    }

    @Test
    void theNextCallCanBeTypedWhileTheLastAwaitsItsAnswer() {
        HeldAnswer first = seat.network().holdAnswerTo("requestDispatch");
        seat.type("chest pain\tGraton\n");
        seat.press("Alt+n");
        seat.type("car fire in");
        assertThat(seat.parked()).containsText("no answer yet");

        first.release();

        assertThat(seat.parked()).hasCount(0);
        seat.type(" the road");
        assertThat(seat.field("Narrative")).hasValue("car fire in the road");
        assertThat(openNarratives()).containsExactly("chest pain");
    }

    @Test
    void wordsTypedAfterEnterStayOnTheFormAndCanBeAddedToTheIncident() {
        HeldAnswer dispatch = seat.network().holdAnswerTo("requestDispatch");
        seat.type("chest pain\tGraton\n");
        seat.field("Narrative").focus();
        seat.type(", dog in the yard");

        dispatch.release();

        assertThat(seat.find("#call-state")).containsText("without what you changed");
        assertThat(seat.field("Narrative")).isFocused();
        assertThat(seat.find(".nearby")).containsText("Likely duplicate");
        seat.press("F10");
        assertThat(Shift.log(seat.awaitIncident())).anyMatch(line -> line.contains("dog in the yard"));
        assertThat(openNarratives()).hasSize(1);
    }

    @Test
    void aRepeatWithAnotherTypeSaysWhatWasNotDoneEvenAfterASlipWasRefused() {
        seat.network().loseAnswerTo("requestDispatch");
        seat.type("chest pain\tGraton\n");
        assertThat(seat.find("#unsent")).containsText("did not confirm");
        seat.press("Alt+u");
        seat.type("E0000\n");
        assertThat(seat.find("[id='call:unitsMessage']")).containsText("E0000");
        assertThat(seat.find("#call[aria-busy]")).hasCount(0);
        seat.field("More units").clear();

        seat.press("Alt+t");
        seat.type("STRUC\n");

        assertThat(seat.find("#messages")).containsText("Not done: the type STRUC");
        assertThat(seat.find("#call-state")).containsText("This call already went through as incident");
        assertThat(seat.field("Type (Alt+T)")).hasValue("STRUC");
        assertThat(openNarratives()).containsExactly("chest pain");
    }

    @Test
    void anExactNameNeedsOneEnterWhileItsSuggestionIsShown() {
        seat.type("chest pain\tGrato");
        assertThat(suggestions().first()).containsText("Graton");
        String name = suggestions().first().textContent();
        seat.find("[id='call:location_input']").fill(name);
        assertThat(suggestions().first()).hasText(name);

        seat.press("Enter");

        assertThat(Shift.read(seat.awaitIncident()).at("/location/text").asString())
                .isEqualTo(name);
    }

    @Test
    void aCallThatNeverArrivedSaysSoWhenItIsResumedAndEnterSendsIt() {
        seat.network().loseRequest("requestDispatch");
        seat.type("child choking\tOccidental\n");
        assertThat(seat.find("#call-state")).containsText("has not confirmed this call");
        seat.leaveBy("Alt+b", "board.xhtml");

        seat.leaveBy("Alt+p", "call.xhtml");
        assertThat(seat.find("#call-state")).containsText("has not confirmed this call");
        seat.press("Enter");

        seat.awaitIncident();
        assertThat(openNarratives()).containsExactly("child choking");
    }

    @Test
    void aSeparateCallAtTheAddressOfAViolentOneHasItsUnitsStage() {
        long stabbing = Shift.open("STAB", "7 Oak St, Graton", "E8480");

        seat.type("woman bleeding badly\t7 Oak St, Graton\n");

        assertThat(Shift.read(seat.awaitIncident()).at("/tasks/0/text").asString())
                .contains("to stage", "violence is reported on #" + stabbing);
    }

    @Test
    void aDuplicatedTabTakesItsOwnCall() {
        seat.type("chest pain\tGraton");
        // A tab that a page opens starts with a copy of its storage, as a duplicated one does.
        DispatcherConsole twin =
                DispatcherConsole.at(seat.page().waitForPopup(() -> seat.page().evaluate("void open(location.href)")));
        twin.press("Alt+p");
        twin.field("Narrative").fill("fell and cannot get up, hip pain");
        twin.find("[id='call:location_input']").fill("Occidental");

        twin.press("Enter");
        long other = twin.awaitIncident();
        seat.press("Enter");

        assertThat(seat.awaitIncident()).isNotEqualTo(other);
        assertThat(openNarratives()).containsExactlyInAnyOrder("chest pain", "fell and cannot get up, hip pain");
    }

    @Test
    void noKeyOfTheCallFormActsOnTheIncidentsPage() {
        long id = Shift.open("VEG", "Graton", "E8480");
        seat.open(id);
        List<String> before = Shift.log(id);

        for (String key : List.of("F1", "F2", "F4", "F6", "F7", "F8", "F9", "F10", "Enter", "Control+Enter", "F3")) {
            seat.press(key);
        }
        "123456789az".chars().forEach(key -> seat.press("Alt+" + (char) key));

        assertThat(seat.lastAnswer()).containsText("F3 did nothing");
        // Acts go in order, so any that those keys began is done before this note is.
        seat.type("marker\n");
        assertThat(seat.lastAnswer()).containsText("Noted");
        assertThat(Shift.log(id)).hasSize(before.size() + 1);
    }
}
