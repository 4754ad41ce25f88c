package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Keys that are pressed while a page loads. */
class TypeAheadIT extends BrowserTest {

    private final List<Route> held = new ArrayList<>();
    private boolean holding = true;
    private DispatcherConsole seat;
    private long id;

    @BeforeEach
    void sitDown() {
        id = Shift.open("SER-PA", "Graton");
        seat = DispatcherConsole.at(signIn("dispatcher"));
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    /** Until it is released, the page at this address does not come. */
    private void hold(String address) {
        seat.page().route(url -> url.contains(address), route -> {
            if (holding && route.request().method().equals("GET")) {
                held.add(route);
            } else {
                route.fallback();
            }
        });
    }

    private void release() {
        holding = false;
        held.forEach(Route::resume);
    }

    private void awaitHeld() {
        seat.page().waitForCondition(() -> !held.isEmpty());
    }

    @Test
    void aWholeCallTypedBeforeItsFormArrivesIsDispatchedAndIsNoNote() {
        seat.open(id);
        hold("call.xhtml");
        seat.press("Alt+n");
        awaitHeld();

        seat.type("not breathingg");
        seat.press("Backspace");
        seat.type("\tOccidental\n");
        release();

        assertThat(seat.find(".summary h2")).containsText("MED");
        assertThat(seat.find(".narrative")).hasText("not breathing");
        assertThat(seat.find(".summary")).containsText("Occidental");
        assertThat(Shift.logged(id, "breathing")).isEmpty();
    }

    @Test
    void aNoteTypedWhileAnIncidentOpensKeepsItsFirstWord() {
        hold("incident.xhtml");
        seat.command("#" + id);
        awaitHeld();

        seat.type("no ");
        release();
        assertThat(seat.note()).hasValue("no ");
        seat.type("one inside\n");

        assertThat(seat.find(".log .typed").first()).hasText("no one inside");
    }

    @Test
    void typingThatRunsIntoANewPageIsWarnedOf() {
        seat.open(id);
        hold("call-draft.js");
        seat.press("Alt+n");
        awaitHeld();

        // The browser asks for the page's last script before its first one has run.
        seat.page()
                .waitForCondition(() -> Boolean.TRUE.equals(seat.page().evaluate("Boolean(window.Greenline?.goTo)")));
        // As if the first paint were this instant, so that the test does not depend on the clock.
        seat.page().evaluate("void (performance.getEntriesByName = () => [])");
        seat.type("breathing");
        release();

        assertThat(seat.lastAnswer()).containsText("Check that no key is missing");
        assertThat(seat.find("[id='call:narrative']")).hasValue("breathing");
    }

    @Test
    void wordsForAPageThatDoesNotComeAreParked() {
        seat.open(id);
        hold("call.xhtml");
        seat.press("Alt+n");
        awaitHeld();
        seat.type("chest pain");

        seat.press("Escape");

        assertThat(seat.parked()).containsText("chest pain");
        assertThat(seat.note()).isEmpty();
    }

    @Test
    void resumingAParkedCallBeforeTheFormIsReadySwallowsNoLaterKey() {
        seat.page().evaluate("Greenline.goTo('call.xhtml#parked=none')");

        seat.type("chest pain\tOccidental\n");

        assertThat(seat.find(".narrative")).hasText("chest pain");
    }
}
