package org.greenline.benchmarks;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.greenline.harness.BrowserConsole;
import org.greenline.harness.Client;
import org.greenline.harness.Feed;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Fifty consoles, each with a sign-in of its own. Five are in Chromium and the rest are stand-ins, since fifty browsers
 * would take the cores that the server is being measured on. {@code -Dbrowsers=50} makes them all real.
 */
class ConsolesBenchmark {

    private static final int CONSOLES = 50;
    private static final int BROWSERS = Integer.getInteger("browsers", 5);
    private static final int CALLS = 20;
    private static final Duration WARM_UP = Duration.ofSeconds(45);
    private static final int PAUSE_MILLIS = 1200;

    /** Notes when the desk first shows each result. */
    private static final String RESULTS = """
            window.shown = {};
            new MutationObserver(() => ["[id$=candidate-0]", ".assigned tr[data-unit]", ".assigned .EN_ROUTE", ".assigned .ON_SCENE"]
              .forEach((result) => document.querySelector(result) && (window.shown[result] ??= Date.now()))
            ).observe(document, { childList: true, subtree: true });
            new MutationObserver(() => document.getElementById("messages")?.textContent.includes("Call recorded")
              && !sessionStorage.confirmed && (sessionStorage.confirmed = Date.now())
            ).observe(document, { childList: true, subtree: true });""";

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
            Rounds.run(centre, 1, WARM_UP);
            warmThePages(centre);
            Page desk = BrowserConsole.at(centre.node, "dispatcher");
            desk.addInitScript(RESULTS);
            List<Page> boards = new ArrayList<>();
            while (boards.size() < BROWSERS - 1) {
                Page board = BrowserConsole.at(centre.node, "supervisor");
                board.locator("[data-incident]").first().waitFor();
                board.evaluate(WATCH);
                boards.add(board);
            }
            List<SimulatedConsole> standIns = IntStream.range(BROWSERS, CONSOLES)
                    .mapToObj(seat -> new SimulatedConsole(centre.node))
                    .toList();
            workCalls(desk, centre, 5, new TreeMap<>(), new HashMap<>());

            Map<String, Timings> acts = new TreeMap<>();
            Map<String, Long> changes = new HashMap<>();
            workCalls(desk, centre, CALLS, acts, changes);

            Timings reach = new Timings();
            List<Map<?, ?>> seen = new ArrayList<>();
            boards.forEach(board -> seen.add((Map<?, ?>) board.evaluate("window.seen")));
            standIns.forEach(simulatedConsole -> seen.add(simulatedConsole.seen));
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
            standIns.forEach(SimulatedConsole::close);
            boards.forEach(board -> board.context().close());
            desk.context().close();
        }
    }

    private static void warmThePages(BusyCentre centre) {
        Client console = Feed.signIn(centre.node.port(), "dispatcher");
        String incident =
                "/incidents/incident.xhtml?id=" + console.get("/incidents").ok().at("/0/id");
        for (Instant end = Instant.now().plus(WARM_UP); Instant.now().isBefore(end); ) {
            console.fetch("/incidents/call.xhtml").require();
            console.fetch(incident).require();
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
                    "[id$=candidate-0]");
            long began = act(
                    desk,
                    acts,
                    "Dispatch, to the incident's page",
                    () -> desk.keyboard().press("Control+Enter"),
                    ".assigned tr[data-unit]");
            String confirmed =
                    (String) desk.evaluate("[sessionStorage.confirmed, sessionStorage.removeItem('confirmed')][0]");
            acts.computeIfAbsent("Dispatch, to its confirmation", first -> new Timings())
                    .add(1_000_000 * (Long.parseLong(confirmed) - began));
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
                                ".assigned ." + status.get(1)));
            }
            centre.dispatcher.close(Long.parseLong(id)).require();
        }
    }

    /** Returns when it began. */
    private static long act(Page desk, Map<String, Timings> acts, String name, Runnable act, String result) {
        long began = System.currentTimeMillis();
        act.run();
        desk.locator(result).first().waitFor();
        long shown = ((Number) desk.evaluate("result => window.shown[result]", result)).longValue();
        acts.computeIfAbsent(name, first -> new Timings()).add(1_000_000 * (shown - began));
        desk.waitForTimeout(PAUSE_MILLIS);
        return began;
    }
}
