package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The incident's page with more on it than fits the window. */
class FullIncidentIT extends BrowserTest {

    private static final List<String> CALLERS = List.of(
            "child may be trapped on the second floor",
            "propane tank at the rear",
            "man with a gun in the car park",
            "fire is spreading to the carport",
            "woman in unit 4 uses oxygen",
            "embers on the roof next door",
            "dog inside unit 2",
            "smoke across the highway");

    private long id;

    @BeforeEach
    void openAFire() {
        Map<String, Object> call = Shift.incident("STRUC", "410 Bodega Ave, Sebastopol", "E8380");
        call.put(
                "narrative",
                "apartments on fire, flames from the second floor windows, people coming out of the front");
        call.put("caller", Map.of("name", "Sample caller", "phone", "707-555-0142"));
        id = dispatcher().post("/incidents", call).expect(201).get("id").asLong();
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        dispatcher()
                .get("/premises/notes?q=cylinders")
                .ok()
                .forEach(note -> dispatcher()
                        .post("/premises/notes/" + note.get("id") + "/withdraw", "")
                        .ok());
    }

    private void command(String words) {
        Shift.command("#" + id + " " + words);
    }

    private void addCall(String words) {
        dispatcher()
                .post("/incidents/" + id + "/calls", Map.of("narrative", words))
                .ok();
    }

    private List<String> tasks() {
        return texts(Shift.read(id).get("tasks"), "text");
    }

    private void growToAThirdAlarm() {
        command("send");
        command("premise hazard: oxygen cylinders in unit 4");
        command("cmd: Control 3");
        Shift.command("E8380 onscene");
        for (int nth = 0; nth < CALLERS.size(); nth++) {
            addCall(CALLERS.get(nth));
            command(nth < 2 ? "alarm " + (nth + 2) + "!" : "need an engine!");
        }
        dispatcher()
                .post("/incidents/" + id + "/reports", Map.of("answers", Map.of("Special hazards", "wires down")))
                .ok();
        command("note: water supply established");
    }

    private static void assertWhollyInView(Locator each) {
        assertThat(each.first()).isVisible();
        // Not 1, since an edge may fall between two pixels.
        each.all()
                .forEach(it -> assertThat(it).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.95)));
    }

    private void assertEssentialsInView(DispatcherConsole seat) {
        assertThat(seat.find(".assigned .status")).hasCount(Shift.unitsOn(id).size());
        assertWhollyInView(seat.find(".assigned :is(tbody th, .status)"));
        for (String part : List.of(
                "#caller", ".premise-notes li", "#violence", "#reported-hazards", ".later-words", "#latest-word")) {
            assertWhollyInView(seat.find(part));
        }
    }

    @Test
    void onAThirdAlarmUnitsHazardsAndTheNewestWordsStayInView() throws IOException {
        growToAThirdAlarm();
        assertThat(Shift.unitsOn(id)).hasSizeGreaterThanOrEqualTo(25);
        assertThat(tasks()).hasSizeGreaterThanOrEqualTo(31);

        DispatcherConsole seat = DispatcherConsole.at(signIn("dispatcher")).open(id);

        assertEssentialsInView(seat);
        assertThat(seat.find("#violence")).containsText("A caller says “gun”.");
        assertThat(seat.find("#reported-hazards")).containsText("wires down");
        assertThat(seat.find(".later-words")).containsText("smoke across the highway");
        assertThat(seat.find("#latest-word")).containsText("water supply established");
        assertThat(seat.find("#to-do .task").first()).containsText("to stage until law enforcement");
        assertThat(seat.find("#to-do .task").first()).isInViewport();
        assertThat(seat.find("[data-task]").count()).isLessThanOrEqualTo(12);
        CALLERS.forEach(words -> assertThat(seat.find("#to-do")).containsText(words));
        for (ColorScheme theme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            seat.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
            assertAccessible(seat.page());
            screenshot(seat.page(), "full-incident-" + theme);
        }

        seat.page().evaluate("""
                () => {
                  document.querySelector('.log li:last-child').scrollIntoView();
                  document.getElementById('to-do').scrollTop = 200;
                  return new Promise(requestAnimationFrame);
                }""");
        command("note: second line to the rear");

        assertThat(seat.find("#latest-word")).containsText("second line to the rear");
        assertThat(seat.find("#to-do")).hasJSProperty("scrollTop", 200);
        assertEssentialsInView(seat);
        assertThat((List<?>)
                        seat.page().evaluate(Files.readString(Path.of("src/test/resources/scripts/layout-faults.js"))))
                .isEmpty();
    }

    @Test
    void aPremiseNoteFromTheDeskShowsOnTheIncidentAndOnTheNextCallThere() {
        DispatcherConsole seat = DispatcherConsole.at(signIn("dispatcher")).open(id);
        seat.page().getByText("Add a premise note").click();
        seat.field("For later calls").fill("oxygen cylinders in unit 4");
        seat.press("Enter");
        seat.awaitEffect();
        seat.press("Enter");
        assertThat(seat.find("#hazards")).containsText("oxygen cylinders");
        assertThat(seat.find("#to-do .urgent").first()).containsText("oxygen cylinders");

        seat.leaveBy("Alt+n", "call.xhtml");
        seat.type("chest pain\t410 Bodega Ave, Sebastopol");

        assertThat(seat.find(".premise-notes")).containsText("oxygen cylinders");
        assertThat(seat.find(".earlier-calls")).containsText("#" + id);
    }

    @Test
    void doneOnAJoinedTaskLeavesALikeOneThatHasArrivedSince() {
        addCall("propane tank at the rear");
        addCall("dog inside unit 2");
        DispatcherConsole seat = DispatcherConsole.at(signIn("dispatcher")).open(id);
        Runnable arrive = seat.network().delayRequest("requestIncidentAct");

        seat.button("Done, all 2").click();
        addCall("embers on the roof next door");
        arrive.run();

        assertThat(seat.lastAnswer()).hasText("Ticked off 2 tasks on #" + id + ".");
        assertThat(tasks())
                .filteredOn(task -> task.contains("another caller says"))
                .singleElement()
                .asString()
                .contains("embers");
        assertThat(Shift.logged(id, "Done: ")).hasSize(2);
    }

    @Test
    void violenceStandsOnceTheCrewsAreToldAndGoesWhenItsWordsAreStruckUntold() {
        command("note: man with a gun outside");
        DispatcherConsole seat = DispatcherConsole.at(signIn("dispatcher")).open(id);
        assertThat(seat.find("#violence")).containsText("gun");
        seat.find(".log .NOTE").getByText("Strike").click();
        seat.type("wrong incident\n");
        assertThat(seat.find("#violence")).hasCount(0);
        assertThat(seat.find("#latest-word")).hasCount(0);

        command("note: neighbour has a knife");
        seat.find(".urgent [data-task]").click();

        assertThat(seat.find(".urgent")).hasCount(0);
        assertThat(seat.find("#violence")).containsText("knife");
    }
}
