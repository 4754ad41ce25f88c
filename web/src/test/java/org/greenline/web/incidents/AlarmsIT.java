package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The header of every page. Timers take minutes to run out, so these tests give the page its overdue ones. */
class AlarmsIT extends BrowserTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    static Map<String, Object> timer(long incident, boolean sample) {
        return Map.of(
                "incident",
                (int) incident,
                "kind",
                "WELFARE_CHECK",
                "units",
                List.of("E8380"),
                "dueAt",
                "2020-01-01T00:00:00Z",
                "text",
                "Check on <b>E8380</b>.",
                "sample",
                sample,
                "actions",
                List.of(Map.of("label", "Noted", "command", "#" + incident + " note checked on them")));
    }

    @Test
    void twentyOverdueTimersTakeOneLineAndMoveNothing() {
        long id = Shift.open("MED", "Graton", "E8380");
        DispatcherConsole seat = DispatcherConsole.at(signIn("dispatcher"));
        BoundingBox work = seat.find("#work").boundingBox();

        showTimers(
                seat.page(),
                LongStream.range(id, id + 20).mapToObj(n -> timer(n, false)).toList());

        assertThat(seat.find("#most-urgent")).containsText("Overdue #" + id + " Check on <b>E8380</b>.");
        assertThat(seat.find("#attention-count")).hasText("20 overdue");
        assertThat(seat.find("#work").boundingBox()).usingRecursiveComparison().isEqualTo(work);
        seat.button("Noted").click();
        seat.page().waitForCondition(() -> !Shift.logged(id, "checked on them").isEmpty());
        assertThat(seat.field("Narrative")).isFocused();

        seat.press("Alt+0");
        assertThat(seat.find("#attention-list .notice")).hasCount(20);
        assertThat(seat.find("#attention-list")).isFocused();
        assertAccessible(seat.page());
        seat.press("Escape");
        assertThat(seat.find("#attention-list")).isHidden();
        assertThat(seat.field("Narrative")).isFocused();
    }

    @Test
    void aNewTimerSoundsOnceAndThenEachMinuteButASampleNever() {
        Page page = signIn("dispatcher");
        page.addInitScript(Path.of("src/test/resources/scripts/held-audio.js"));
        page.addInitScript(
                "window.tones = 0; OscillatorNode.prototype.start = () => tones++; OscillatorNode.prototype.stop = () => {}");
        page.clock().install();
        page.reload();
        assertThat(page.locator("#live")).hasText("Live");
        page.evaluate("heldAudio.become('running')");

        showTimers(page, List.of(timer(1, true)));
        assertThat(page.locator("#most-urgent")).containsText("Sample");
        assertThat(page.evaluate("tones")).isEqualTo(0);
        showTimers(page, List.of(timer(1, true), timer(2, false)));
        showTimers(page, List.of(timer(2, false)));
        assertThat(page.evaluate("tones")).isEqualTo(1);
        page.clock().fastForward(61_000);
        assertThat(page.evaluate("tones")).isEqualTo(2);

        showTimers(page, List.of(timer(1, true)));
        page.clock().fastForward(61_000);
        assertThat(page.evaluate("tones")).isEqualTo(2);

        page.evaluate("heldAudio.become('suspended')");
        showTimers(page, List.of(timer(3, false)));
        page.evaluate("heldAudio.become('running')");
        page.clock().fastForward(3000);
        assertThat(page.evaluate("tones")).as("once the browser allows it").isEqualTo(3);
    }

    @Test
    void anIncidentsPageShowsItsOwnTimers() {
        long id = Shift.open("MED", "Graton", "E8380");
        DispatcherConsole seat = DispatcherConsole.at(signIn("dispatcher")).open(id);

        showTimers(seat.page(), List.of(timer(id + 1, false), timer(id, false)));
        Shift.command("#" + id + " note gate is open");

        assertThat(seat.find("#log")).containsText("gate is open");
        assertThat(seat.find("#incident-attention .notice")).hasCount(1);
        assertThat(seat.find("#incident-attention button"))
                .hasAttribute("data-command", "#" + id + " note checked on them");
    }

    @Test
    void theCommandBoxKeepsItsPlaceOnEveryPageAndALongAnswerCanBeRead() {
        long id = Shift.open("MED", "Graton", "E8380");
        DispatcherConsole seat = DispatcherConsole.at(signIn("dispatcher"));
        BoundingBox box = seat.commandLine().boundingBox();
        BoundingBox work = seat.find("#work").boundingBox();
        String answer = "A very long answer. ".repeat(30) + "The end.";

        seat.open(id);
        showTimers(seat.page(), List.of(timer(id, false)));
        seat.page().evaluate("words => Greenline.showAnswer(words)", answer);
        seat.find("#sound-off").evaluate("it => it.hidden = false");

        assertThat(seat.commandLine().boundingBox()).usingRecursiveComparison().isEqualTo(box);
        assertThat(seat.find("#work").boundingBox()).usingRecursiveComparison().isEqualTo(work);
        seat.button("Read all").click();
        Locator whole = seat.find("#whole-answer");
        assertThat(whole).hasText(answer);
        assertThat(whole).isInViewport();
        assertAccessible(seat.page());
    }
}
