package org.greenline.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.Reply;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The statistics of a year among a million incidents, in a heap of 768 MB. {@code -Dincidents=} gives another number. */
class StatisticsBenchmark {
    private static final long INCIDENTS = Long.getLong("incidents", 1_000_000);
    private static final String YEAR = "?from=" + TenYears.LAST_DAY.withDayOfYear(1) + "&to=" + TenYears.LAST_DAY;
    private static final int RUNS = 5;

    @Test
    void onPostgres(@TempDir Path folder) throws Exception {
        try (Postgres postgres = new Postgres(folder)) {
            measure("PostgreSQL", folder, postgres.settings(), postgres::connect);
        }
    }

    @Test
    void onH2(@TempDir Path folder) throws Exception {
        String url = "jdbc:h2:file:" + folder.resolve("data/greenline");
        measure("H2", folder, Map.of(), () -> DriverManager.getConnection(url, "greenline", ""));
    }

    private static void measure(String name, Path folder, Map<String, String> settings, Callable<Connection> database)
            throws Exception {
        try (Launch first = Launch.demo(folder, settings)) {
            first.awaitHealth();
            Client dispatcher = first.as("dispatcher");
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> dispatcher
                                    .get("/records/statistics")
                                    .ok()
                                    .get("samples")
                                    .asInt()
                            > 0);
            first.stop();
        }
        try (Connection connection = database.call()) {
            TenYears.write(connection, INCIDENTS);
        }
        try (Launch node = Launch.demo(List.of("-Xmx768m"), folder, settings)) {
            node.awaitHealth();
            Client dispatcher = node.as("dispatcher");
            dispatcher.closeEverything();
            dispatcher.get("/records/statistics").require();
            Timings firstTime = new Timings();
            int inTheYear = firstTime
                    .add(dispatcher.get("/records/statistics" + YEAR))
                    .ok()
                    .get("incidents")
                    .asInt();
            assertThat(inTheYear).isGreaterThan((int) (INCIDENTS / 11));
            Timings year = timed(dispatcher, "/records/statistics" + YEAR, RUNS);
            Timings.report(
                    "%s | a year of %,d incidents among %,d | first %.0f ms | then median %.0f ms, slowest %.0f ms",
                    name, inTheYear, INCIDENTS, firstTime.median(), year.median(), year.percentile(100));

            Reply century = dispatcher.get("/records/statistics?from=1926-01-01&to=2025-12-31");
            Timings.report(
                    "%s | one agency %.0f ms | as Excel %.0f ms | a century: status %d in %.0f ms",
                    name,
                    timed(dispatcher, "/records/statistics" + YEAR + "&agency=SRS", 1)
                            .median(),
                    timed(dispatcher, "/records/statistics.xlsx" + YEAR, 1).median(),
                    century.status(),
                    century.nanos() / 1e6);
            otherReadings(name, node.as("supervisor"));
            dispatchMeanwhile(name, dispatcher, settings.isEmpty() ? "2024-10-22" : "2023-07-05");
        }
    }

    /** Each goes through many batches: December's export, and a search for an address of its first days. */
    private static void otherReadings(String name, Client supervisor) {
        String december = "?from=2025-12-01&to=2025-12-31";
        int incidents = supervisor
                .get("/records/statistics" + december)
                .ok()
                .get("incidents")
                .asInt();
        Reply export = supervisor.get("/records/neris.json" + december);
        assertThat(export.ok().size()).isEqualTo(incidents);
        long early = export.ok().at("/0/dispatch_internal_id").asLong();
        Reply search = supervisor.get("/records" + december + "&q=sample+road+" + early);
        assertThat(search.ok()
                        .get("incidents")
                        .valueStream()
                        .map(it -> it.get("id").asLong()))
                .containsExactly(early);
        Timings.report(
                "%s | a month of %,d incidents: for NERIS %.0f ms, searched %.0f ms",
                name, incidents, export.nanos() / 1e6, search.nanos() / 1e6);
    }

    /** During the longest period that is answered. */
    private static void dispatchMeanwhile(String name, Client dispatcher, String from) throws InterruptedException {
        Timings idle = new Timings();
        for (int n = 0; n < 30; n++) {
            dispatch(dispatcher, n < 20 ? new Timings() : idle);
        }
        CompletableFuture<Timings> longest = CompletableFuture.supplyAsync(
                () -> timed(dispatcher, "/records/statistics?from=" + from + "&to=" + TenYears.LAST_DAY, 1));
        Timings busy = new Timings();
        do {
            dispatch(dispatcher, busy);
            Thread.sleep(100);
        } while (!longest.isDone());
        Timings.report(
                "%s | the longest period %.0f ms | a dispatch meanwhile: median %.0f ms, slowest %.0f ms; before: %.0f ms",
                name, longest.join().median(), busy.median(), busy.percentile(100), idle.median());
    }

    private static void dispatch(Client dispatcher, Timings timings) {
        Reply opened = timings.add(dispatcher.open("MED", "Graton", List.of("E8480")));
        dispatcher.close(opened.ok().get("id").asLong()).require();
    }

    private static Timings timed(Client client, String route, int runs) {
        Timings timings = new Timings();
        for (int n = 0; n < runs; n++) {
            timings.add(client.get(route));
        }
        return timings;
    }
}
