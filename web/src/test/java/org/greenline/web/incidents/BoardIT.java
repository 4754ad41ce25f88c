package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Screen.row;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BoardIT extends BrowserTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static long open(int priority, String place, String... units) {
        Map<String, Object> call = Shift.incident("SER-PA", place, units);
        call.put("priority", priority);
        return Shift.dispatcher().post("/incidents", call).expect(201).get("id").asLong();
    }

    private static long finished(int priority, String unit) {
        long id = open(priority, "Graton", unit);
        Shift.command(unit + " onscene");
        Shift.command(unit + " clear");
        return id;
    }

    private Page board() {
        Page board = signIn("supervisor");
        board.mouse().move(0, 0);
        assertThat(board.locator("#live")).hasText("Live");
        return board;
    }

    private static void assertOrder(Page board, Long... incidents) {
        assertThat(board.locator("#incidents > [data-incident] > th a"))
                .hasText(List.of(incidents).stream().map(id -> "#" + id).toArray(String[]::new));
    }

    @Test
    void whatNeedsAttentionComesFirstThenPriorityThenAgeAndHeldAndFinishedCallsLast() {
        long finished = finished(1, "E8480");
        long held = open(1, "Cotati");
        Shift.command("#" + held + " hold 2 h road closed");
        long lesser = open(4, "Windsor", "E7580");
        long older = open(2, "Healdsburg", "E6380");
        long newer = open(2, "Sebastopol", "E8380");
        long waiting = open(5, "Kenwood");
        Page board = board();

        assertOrder(board, waiting, older, newer, lesser, held, finished);
        assertThat(row(board, held)).containsText(Pattern.compile("Held until .*\\d\\d:\\d\\d: road closed"));
        assertThat(row(board, finished)).not().containsText("No unit assigned");

        showTimers(board, List.of(AlarmsIT.timer(lesser, false)));
        assertOrder(board, lesser, waiting, older, newer, held, finished);

        row(board, finished).getByText("Close").click();
        assertThat(row(board, finished)).hasCount(0);
    }

    @Test
    void aGreaterAlarmStaysNearTheTopHoweverManyCallsWaitAndOpensToShowEveryUnit() {
        List<Long> waiting = IntStream.range(0, 6)
                .mapToObj(n -> open(1, n + 1 + " Main St, Petaluma"))
                .toList();
        long fire = Shift.open("STRUC", "Graton");
        Shift.command("#" + fire + " send");
        Shift.command("#" + fire + " alarm 3!");
        int units = Shift.unitsOn(fire).size();
        Page board = board();

        assertThat(row(board, fire)).containsText(units + " units: " + units + " dispatched");
        assertThat(Screen.incidents(board)).startsWith(waiting.get(0), waiting.get(1), waiting.get(2), fire);
        assertThat(row(board, fire).locator(".unit:visible")).hasCount(0);

        row(board, fire).locator(".opener").press("Enter");
        Shift.command(Shift.unitsOn(fire).get(0) + " enroute");

        assertThat(row(board, fire)).containsText("1 en route");
        assertThat(row(board, fire).locator(".unit:visible")).hasCount(units);
        assertThat(row(board, fire).locator(".opener")).isFocused();
        assertAccessible(board);
    }

    @Test
    void theRowUnderThePointerKeepsItsPlaceUntilThePointerLeaves() {
        long active = open(3, "Windsor", "E7580");
        long finished = finished(3, "E8480");
        Page board = board();
        Locator close = row(board, finished).getByText("Close");
        close.hover();
        BoundingBox before = close.boundingBox();

        long waiting = open(1, "Kenwood");

        assertOrder(board, waiting, finished, active);
        assertThat(close.boundingBox()).usingRecursiveComparison().isEqualTo(before);
        board.mouse().move(0, 0);
        assertOrder(board, waiting, active, finished);
    }

    @Test
    void aConsoleKeepsItsChannelAndPutsThatChannelsIncidentsFirst() {
        long other = open(1, "Kenwood");
        long own = open(4, "Windsor", "E7580");
        long withOwnUnit = open(5, "Sebastopol", "E8380");
        Shift.command("#" + own + " cmd Control 3");
        Shift.dispatcher()
                .post(
                        "/incidents/" + withOwnUnit + "/channel-moves",
                        Map.of("units", List.of("E8380"), "channel", "Control 3"))
                .ok();
        Page board = board();

        board.getByLabel("This console").selectOption("Control 3");
        board.reload();

        assertThat(board.getByLabel("This console")).hasValue("Control 3");
        assertOrder(board, own, withOwnUnit, other);
        assertThat(board.locator("#incidents .group"))
                .hasText(new String[] {"Control 3 (2)", "Other incidents (1): 1 waiting"});
        showTimers(board, List.of(AlarmsIT.timer(other, false)));
        assertThat(board.locator("#most-urgent")).containsText("Overdue #" + other);
        assertAccessible(board);
        assertOrder(board(), other, own, withOwnUnit);
    }

    @Test
    void theMapAndTheUnitsGoToWindowsThatStayLiveAndStillWorkTheConsole() {
        long id = open(3, "Windsor", "E7580");
        Page board = board();
        Locator incidents = board.locator("#incident-list");
        double narrow = incidents.boundingBox().width;

        Page units =
                board.waitForPopup(() -> board.getByText("Units in a window").click());
        Page map = board.waitForPopup(() -> board.getByText("Map in a window").click());
        board.reload();

        assertThat(units.locator("#live")).hasText("Live");
        assertThat(board.locator("#fleet")).isHidden();
        assertThat(board.locator("#map")).isHidden();
        assertThat(incidents.boundingBox().width).isGreaterThan(narrow + 250);
        Shift.command("E7580 enroute");
        assertThat(units.locator("[data-unit=E7580]")).containsClass("EN_ROUTE");
        units.locator("[data-unit=E7580]").click();
        assertThat(board.locator("[id='commandLine:command']")).hasValue("E7580 ");
        assertAccessible(units);
        assertAccessible(map);

        units.close();
        assertThat(board.locator("#fleet")).isVisible();
        map.locator(".canvas a.pin").click();
        board.waitForURL("**/incident.xhtml?id=" + id);
        assertThat(map).hasURL(Pattern.compile("/incidents/map.xhtml$"));
        board.navigate("/incidents/board.xhtml");
        board.getByText("Bring the map back").click();
        assertThat(board.locator(".canvas a.pin")).isInViewport();
    }

    @Test
    void aWindowThatLosesItsFeedSaysSo() {
        Page window = signIn("supervisor");
        window.routeWebSocket("**/live", socket -> socket.close());

        window.navigate("/incidents/units.xhtml");

        assertThat(window.locator("#live")).hasText("Not live");
        assertThat(window.locator("#stale")).containsText("This screen is stale");
    }

    @Test
    void onTheMapTheMoreUrgentIncidentIsOnTopAndABurnIsBeneathBoth() {
        String place = "410 Bodega Ave, Sebastopol";
        long urgent = open(1, place, "E8380");
        long lesser = open(4, place, "E7580");
        long burn = Shift.open("CONTROL", place);
        Page map = signIn("supervisor");
        map.navigate("/incidents/map.xhtml");

        assertStacked(map, urgent, lesser, burn);
        Shift.command("#" + urgent + " priority 5");
        assertStacked(map, lesser, urgent, burn);
    }

    private static void assertStacked(Page map, Long... fromTheTop) {
        map.waitForFunction("""
                wanted => [...document.querySelectorAll('.canvas a.pin')]
                  .sort((a, b) => b.parentElement.style.zIndex - a.parentElement.style.zIndex)
                  .map(it => it.search.slice('?id='.length)).join(', ') === wanted.slice(1, -1)""", List.of(fromTheTop).toString());
        for (Locator pin : map.locator(".canvas a.pin").all()) {
            // Fails if another mark would take the click.
            pin.click(new Locator.ClickOptions().setTrial(true));
        }
    }
}
