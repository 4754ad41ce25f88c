package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network.HeldAnswer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SecondCallerIT extends BrowserTest {

    private static final String TRAPPED = "house on fire, child trapped inside <b>";
    private static final String ADDRESS = "410 Bodega Ave, Sebastopol";

    private DispatcherConsole seat;

    @BeforeEach
    void sitDown() {
        seat = DispatcherConsole.at(signIn("dispatcher"));
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static long alarmCall() {
        Map<String, Object> call = Shift.incident("FA-RES", ADDRESS, "E8380");
        call.put("narrative", "smoke alarm going off");
        return dispatcher().post("/incidents", call).expect(201).get("id").asLong();
    }

    private static void addCall(long id, String words) {
        dispatcher()
                .post("/incidents/" + id + "/calls", Map.of("narrative", words))
                .ok();
    }

    private void inFireSeason(Runnable work) {
        Page season = signIn("supervisor");
        changeSeason(season, "Declare fire season", "Fire season is declared");
        try {
            work.run();
        } finally {
            changeSeason(season, "End fire season", "It is not fire season");
        }
    }

    private static void changeSeason(Page page, String button, String state) {
        page.navigate("/event-types/fire-season.xhtml");
        page.getByLabel("Directed by").fill("CAL FIRE");
        page.locator("button", new Page.LocatorOptions().setHasText(button)).click();
        assertThat(page.locator("#state")).hasText(state);
    }

    @Test
    void newWordsStandOutWithTheUnitsTypedAndTheUpgradeIsOneKeyAway() {
        long id = alarmCall();
        Locator row = signIn("supervisor").locator("[data-incident='" + id + "']");
        seat.type(TRAPPED + "\t" + ADDRESS);
        seat.press("Alt+u");
        seat.type("E7580");
        assertThat(seat.find(".nearby")).containsText("Likely duplicate of #" + id);

        seat.press("F10");

        assertThat(seat.awaitIncident()).isEqualTo(id);
        assertThat(Shift.unitsOn(id)).containsExactly("E8380", "E7580");
        assertThat(seat.find(".later-words")).hasText("Another caller: " + TRAPPED);
        assertThat(seat.find(".summary .task").first()).containsText("Urgent: Tell E8380, E7580");
        assertThat(row.locator(".later-words")).containsText(TRAPPED);
        assertAccessible(seat.page());
        screenshot(seat.page(), "second-caller");

        seat.press("Alt+g");

        assertThat(seat.find(".summary h2")).containsText("STRUC");
        assertThat(seat.find("#advised-upgrade")).hasCount(0);
        assertThat(Shift.unitsOn(id)).hasSizeGreaterThan(5);
    }

    @Test
    void aCallIsNotAddedToTheDuplicateOfAnAddressThatHasJustBeenCorrected() {
        long id = alarmCall();
        seat.type("he stopped breathing\t" + ADDRESS);
        assertThat(seat.find(".nearby")).containsText("Likely duplicate of #" + id);
        HeldAnswer slow = seat.network().holdAnswerTo("Cloverdale&");

        seat.find("[id='call:location_input']").fill("9 Elm St, Cloverdale");
        seat.press("F10");
        slow.release();

        assertThat(seat.lastAnswer()).containsText("The call was not added");
        assertThat(Shift.read(id).get("calls").asInt()).isEqualTo(1);
    }

    @Test
    void struckWordsLeaveTheBoardAndTheSummary() {
        long id = alarmCall();
        addCall(id, TRAPPED);
        Locator row = signIn("supervisor").locator("[data-incident='" + id + "']");
        assertThat(row).containsText("child trapped");

        seat.open(id).find(".log .CALL").first().getByText("Strike").click();
        seat.type("wrong incident\n");

        assertThat(seat.find(".log del")).containsText("child trapped");
        assertThat(seat.find(".summary")).not().containsText("child trapped");
        assertThat(row).not().containsText("child trapped");
    }

    @Test
    void onAFullBoardTheOldestIncidentComesFirstWhileItHasAnUrgentTask() {
        long alarm = alarmCall();
        long fire = Shift.open("STRUC", "Graton");
        Shift.command("#" + fire + " send");
        Shift.command("#" + fire + " alarm 3!");
        for (int number = 1; number <= 18; number++) {
            Shift.command("#" + Shift.open("SER-PA", number + " Main St, Petaluma") + " need an engine!");
        }
        Page board = signIn("supervisor");
        Locator rows = board.locator("#incidents > tr");
        assertThat(rows).hasCount(20);

        addCall(alarm, TRAPPED);

        assertThat(rows.first()).hasAttribute("data-incident", String.valueOf(alarm));
        assertThat(rows.first().locator(".urgent").first()).isInViewport();
        assertThat(board.locator("#needing-attention")).hasText("1 urgent");
        assertAccessible(board);
        screenshot(board, "full-board");
        rows.first().getByText("Upgrade to STRUC").click();
        assertThat(board.locator("[data-incident='" + alarm + "'] td .code").first())
                .hasText("STRUC");
    }

    @Test
    void enterOnARepeatedSmokeReportUpgradesTheFirstIncident() {
        inFireSeason(() -> {
            long first = Shift.open("INV-S", "Occidental", "E8380");
            seat.type("smoke seen over the hill\tOccidental");
            assertThat(seat.find("#dispatch")).containsText("Upgrade #" + first + " to VEG");
            assertAccessible(seat.page());
            screenshot(seat.page(), "repeated-report");

            seat.press("Enter");

            assertThat(seat.awaitIncident()).isEqualTo(first);
            assertThat(texts(dispatcher().get("/incidents").ok(), "eventType")).containsExactly("VEG");
        });
    }

    @Test
    void oneKeyMakesARepeatedSmokeReportASeparateIncident() {
        inFireSeason(() -> {
            Shift.open("INV-S", "Occidental", "E8380");
            seat.type("smoke seen over the hill\tOccidental");
            assertThat(seat.find("#repeated-report")).isVisible();

            seat.press("Alt+v");
            seat.press("Enter");

            seat.awaitIncident();
            assertThat(texts(dispatcher().get("/incidents").ok(), "eventType"))
                    .containsExactlyInAnyOrder("INV-S", "VEG");
        });
    }
}
