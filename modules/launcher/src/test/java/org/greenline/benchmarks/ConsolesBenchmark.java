package org.greenline.benchmarks;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.greenline.harness.Seat;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fifty boards in Chromium, each with a sign-in of its own. They share the machine with the server and the database. */
class ConsolesBenchmark {

    private static final int CONSOLES = Integer.getInteger("consoles", 50);
    private static final int CALLS = 20;
    private static final int PAUSE_MILLIS = 1200;

    /** Notes when each text first shows in a row of the board. */
    private static final String WATCH = """
            () => {
              window.seen = {};
              new MutationObserver(() => {
                for (const row of document.querySelectorAll("#incidents [data-incident]")) {
                  const status = row.querySelector(".unit")?.classList[2];
                  window.seen[`${row.dataset.incident} ${status}`] ??= Date.now();
                }
              }).observe(document.getElementById("incidents"), { childList: true });
            }""";

    @Test
    void measure(@TempDir Path folder) throws Exception {
        try (BusyCentre centre = new BusyCentre(folder)) {
            Rounds.run(centre, 1, Duration.ofSeconds(30));
            Page desk = Seat.at(centre.node, "dispatcher");
            List<Page> boards = new ArrayList<>();
            while (boards.size() < CONSOLES - 1) {
                Page board = Seat.at(centre.node, "supervisor");
                board.locator("[data-incident]").first().waitFor();
                board.evaluate(WATCH);
                boards.add(board);
            }
            workCalls(desk, centre, 5, new TreeMap<>(), new HashMap<>());

            Map<String, Timings> acts = new TreeMap<>();
            Map<String, Long> changes = new HashMap<>();
            workCalls(desk, centre, CALLS, acts, changes);

            Timings reach = new Timings();
            List<Map<?, ?>> seen = boards.stream()
                    .<Map<?, ?>>map(board -> (Map<?, ?>) board.evaluate("window.seen"))
                    .toList();
            changes.forEach((change, began) -> reach.add(1_000_000
                    * (seen.stream()
                                    .mapToLong(board -> ((Number) board.get(change)).longValue())
                                    .max()
                                    .orElseThrow()
                            - began)));
            acts.put("From the key to the last of the other boards", reach);
            acts.forEach((act, timings) -> Timings.report(
                    "%d consoles | %s | median %.0f ms | p95 %.0f ms",
                    CONSOLES, act, timings.median(), timings.percentile(95)));
            boards.forEach(board -> board.context().close());
            desk.context().close();
        }
    }

    private static void workCalls(
            Page desk, BusyCentre centre, int calls, Map<String, Timings> acts, Map<String, Long> changes) {
        for (int call = 0; call < calls; call++) {
            desk.navigate("/incidents/call.xhtml");
            desk.locator("[id='call:location_input']").fill("Graton");
            desk.waitForTimeout(PAUSE_MILLIS);
            act(
                    desk,
                    acts,
                    "Advice, from the last letter",
                    () -> desk.locator("[id='call:narrative']").fill("smell of smoke in the area, no flames seen"),
                    "document.querySelector('[data-type=INV-S]')");
            long began = act(
                    desk,
                    acts,
                    "Dispatch, to the incident's page",
                    () -> desk.keyboard().press("Control+Enter"),
                    "document.querySelector('.assigned tr[data-unit]')");
            String id = desk.locator("#incident").getAttribute("data-id");
            changes.put(id + " DISPATCHED", began);

            String unit = desk.locator(".assigned tr[data-unit]").first().getAttribute("data-unit");
            for (List<String> status : List.of(List.of("enroute", "EN_ROUTE"), List.of("onscene", "ON_SCENE"))) {
                desk.locator("[id='commandLine:command']").fill(unit + " " + status.get(0));
                changes.put(
                        id + " " + status.get(1),
                        act(
                                desk,
                                acts,
                                "Status, from the command line",
                                () -> desk.keyboard().press("Enter"),
                                "document.querySelector('.assigned .status." + status.get(1) + "')"));
            }
            centre.dispatcher.close(Long.parseLong(id)).require();
        }
    }

    /** Returns when it began. */
    private static long act(Page desk, Map<String, Timings> acts, String name, Runnable act, String result) {
        long began = System.currentTimeMillis();
        act.run();
        long shown = ((Number) desk.waitForFunction(result + " && Date.now()").jsonValue()).longValue();
        acts.computeIfAbsent(name, first -> new Timings()).add(1_000_000 * (shown - began));
        desk.waitForTimeout(PAUSE_MILLIS);
        return began;
    }
}
