package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The buttons and small forms on an incident's page that stand for typed lines. */
class EverydayButtonsIT extends BrowserTest {

    private DispatcherConsole seat;

    @BeforeEach
    void sitDown() {
        seat = DispatcherConsole.at(signIn("dispatcher"));
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        if (Shift.statusOf("E8380").equals("OUT_OF_SERVICE")) {
            Shift.command("E8380 available");
        }
    }

    private Locator more(String unit) {
        seat.button("More for " + unit).click();
        return seat.find(".unit-acts[data-unit='" + unit + "']");
    }

    private Locator row(String unit) {
        return seat.find(".assigned tr[data-unit='" + unit + "']");
    }

    private static void enter(Locator field, String words) {
        field.fill(words);
        field.press("Enter");
    }

    private void confirm() {
        seat.awaitEffect();
        seat.button("Do it").click();
    }

    @Test
    void aWaitingCallGetsItsCallerAndPriorityAndIsHeldAndResumed() {
        seat.open(Shift.open("SER-PA", "Graton"));
        assertThat(seat.find("#incident-state")).hasText("Waiting");
        assertThat(seat.field("New end time")).isHidden();

        seat.press("Alt+e");
        seat.type("Sample caller\t707-555-0142\n");
        assertThat(seat.find("#caller")).containsText("Sample caller, 707-555-0142");
        seat.find("#priorities [data-command$='priority 2']").click();
        assertThat(seat.find("#priority")).hasText("Priority 2, overridden");
        seat.button("By the manual").click();
        assertThat(seat.find("#priority")).not().containsText("overridden");

        seat.field("Hold until").fill("20");
        enter(seat.field("Why it is held"), "2 crews are at drill");
        assertThat(seat.find("#held")).containsText("2 crews are at drill");
        assertThat(seat.find("#incident-state")).hasText("Held");
        assertAccessible(seat.page());
        screenshot(seat.page(), "held-call");
        seat.find("#resume").click();
        assertThat(seat.find("#incident-state")).hasText("Waiting");

        enter(seat.field("Hold until"), "25:99");
        assertThat(seat.find("#holding .answer")).containsText("25:99");
        assertThat(seat.field("Hold until")).hasValue("25:99");
    }

    @Test
    void aLocationIsAddedToOrReplacedAndEveryPreviewSaysWhenItIsUnlocated() {
        long id = Shift.open("VEG", "Graton", "E8380");
        seat.open(id);

        enter(seat.field("Better location"), "rear of the gym");
        assertThat(seat.find(".summary")).containsText("Graton, rear of the gym");
        seat.press("Alt+e");
        seat.find("#sra").getByText("Yes").click();
        assertThat(seat.find(".summary [title='State Responsibility Area']")).isVisible();

        seat.field("What is known").selectOption("replace");
        enter(seat.field("Better location"), "the old quarry");
        assertThat(seat.find(".summary")).containsText("Unlocated");
        assertThat(Shift.read(id).at("/location/text").asString()).isEqualTo("the old quarry");
        assertThat(seat.find("#state .basis")).containsText("unlocated");
        seat.press("Alt+q");
        seat.type("\tan engine");
        assertThat(seat.find("#requesting .unlocated")).isVisible();

        seat.press("Alt+u");
        seat.type("E8380\n");
        assertThat(seat.lastAnswer()).containsText("E8380 is already on #" + id);
    }

    @Test
    void aBurnShowsOnTheSmokeCallBesideItAndItsEndCanBeChanged() {
        long burn = Shift.open("CONTROL", "Occidental");
        assertThat(seat.open(Shift.open("INV-S", "Occidental")).find(".tracked"))
                .containsText("CONTROL #" + burn);
        String before = Shift.read(burn).get("endsAt").asString();

        enter(seat.open(burn).field("New end time"), "7 min");

        assertThat(seat.lastAnswer()).containsText("#" + burn);
        assertThat(Shift.read(burn).get("endsAt").asString()).isLessThan(before);
        assertThat(seat.find("#ends")).containsText("Ends");
    }

    @Test
    void aMergedIncidentLinksToTheOneThatRemainsAndAClosedOneIsReopened() {
        long remains = Shift.open("STRUC", "Graton", "E8380");
        seat.open(Shift.open("STRUC", "Graton", "E8480")).press("Alt+e");

        enter(seat.field("Merge this into"), "#" + remains);
        confirm();
        seat.find("#merged a").click();

        assertThat(row("E8480")).isVisible();
        assertThat(row("E8380")).isVisible();
        assertThat(seat.live().button("Reopen")).isHidden();
        Shift.command("#" + remains + " cmd: Control 3");
        assertThat(seat.find("[data-task]").first()).isVisible();
        Shift.closeEverything();
        assertThat(seat.find("#incident-state")).hasText("Closed");
        assertThat(seat.find("#to-do, [data-task]")).hasCount(0);
        assertAccessible(seat.page());

        enter(seat.field("Why it is reopened"), "rekindled");
        assertThat(seat.find("#incident-state")).not().hasText("Closed");
        assertThat(Shift.logged(remains, "rekindled")).hasSize(1);
    }

    @Test
    void whatIsTypedForOneUnitOutlastsARedrawAndIsNeverSentForAnother() {
        long id = Shift.open("MED", "Graton", "E8380", "MEDIC501");
        seat.open(id).press("Alt+h");
        seat.type("\t\t\t\t\n");
        Locator engine = seat.find(".unit-acts[data-unit=E8380]");
        assertThat(engine).isFocused();
        engine.getByLabel("Out of service because").fill("flat");

        Shift.command("E8380 onscene");
        assertThat(engine.locator(".status")).hasText("On scene");
        seat.type(" tire");
        assertAccessible(seat.page());
        screenshot(seat.page(), "unit-acts");

        Locator medic = more("MEDIC501");
        assertThat(medic.getByLabel("Out of service because")).isEmpty();
        enter(medic.getByLabel("Transporting to"), "Memorial");
        assertThat(row("MEDIC501")).containsText("to Memorial");
        seat.press("Escape");
        assertThat(medic).isHidden();

        assertThat(more("E8380").getByLabel("Out of service because")).hasValue("flat tire");
        enter(engine.getByLabel("Back"), "30 min");
        assertThat(row("E8380")).hasCount(0);
        assertThat(Shift.statusOf("E8380")).isEqualTo("OUT_OF_SERVICE");
        assertThat(Shift.logged(id, "flat tire")).isNotEmpty();
    }

    @Test
    void aUnitIsTimedCheckedReleasedByMistakeAndCleared() {
        long id = Shift.open("STRUC", "Graton", "E8380", "E8480");
        Shift.command("#" + id + " ic E8380");
        seat.open(id);
        Locator acts = more("E8380");

        acts.getByText("En route").first().click();
        assertThat(row("E8380").locator(".status")).hasText("En route");
        enter(acts.getByLabel("True time"), "0 min ago");
        assertThat(row("E8380").locator(".status")).hasText("On scene");
        acts.getByText("Welfare OK").click();
        assertThat(seat.find(".log .CHECK")).containsText("E8380");

        row("E8380").getByText("Release").click();
        assertThat(seat.find(".radio-plan")).containsText("Nobody has command");
        assertThat(acts.getByText("Welfare OK")).isHidden();
        seat.find("#undo-E8380").click();
        confirm();
        assertThat(row("E8380").locator(".status")).hasText("On scene");

        enter(acts.getByLabel("Clear with disposition"), "false alarm");
        assertThat(row("E8380")).hasCount(0);
        assertThat(seat.find(".log")).containsText(Pattern.compile("false alarm", Pattern.CASE_INSENSITIVE));
    }

    @Test
    void aUnitIsSwappedDivertedAndCancelled() {
        long other = Shift.open("STRUC", "Occidental");
        long id = Shift.open("STRUC", "Graton", "E8380", "E8480", "E5780");
        Shift.command("E8380 onscene");
        seat.open(id);

        enter(more("E8380").getByLabel("Swap for unit"), "E7580");
        confirm();
        assertThat(row("E7580")).isVisible();
        enter(more("E8480").getByLabel("Divert to incident"), String.valueOf(other));
        confirm();
        assertThat(row("E8480")).hasCount(0);
        more("E7580").getByText("Cancel the unit").click();
        assertThat(row("E7580")).hasCount(0);

        assertThat(Shift.unitsOn(other)).containsExactly("E8480");
        assertThat(Shift.unitsOn(id)).containsExactly("E5780");
    }
}
