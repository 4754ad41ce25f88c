package org.greenline.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.greenline.harness.Client;
import org.greenline.harness.Feed;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Twenty minutes of calls, consoles and pages in a 768 MB heap. What a full collection leaves must not keep growing. */
class SoakDrill {

    private static final int MINUTES = Integer.getInteger("minutes", 20);
    private static final int CONSOLES = 10;
    private static final int PAUSE_MILLIS = 500;
    private static final int MOST_GROWTH_MB = 32;

    @Test
    void theHeapStaysLevel(@TempDir Path folder) throws Exception {
        try (Postgres postgres = new Postgres(folder);
                Launch launch =
                        Launch.demo(List.of("-Xmx768m", "-XX:+ExitOnOutOfMemoryError"), folder, postgres.settings())) {
            launch.awaitHealth();
            Client dispatcher = launch.as("dispatcher");
            List<Client> consoles = IntStream.range(0, CONSOLES)
                    .mapToObj(seat -> Feed.signIn(launch.port(), "supervisor"))
                    .toList();
            List<Long> heap = new ArrayList<>();
            Timings answers = new Timings();
            int calls = 0;
            for (int minute = 0; minute < MINUTES; minute++) {
                List<Feed> feeds = consoles.stream()
                        .map(console -> Feed.of(console, message -> {}).asBoard())
                        .toList();
                for (Instant end = Instant.now().plusSeconds(60); Instant.now().isBefore(end); calls++) {
                    workACall(dispatcher, consoles.get(calls % CONSOLES), answers);
                    feeds.forEach(Feed::beat);
                    Thread.sleep(PAUSE_MILLIS);
                }
                feeds.forEach(Feed::close);
                heap.add(liveMegabytes(launch, dispatcher));
            }

            Timings.report("%,d calls, %,d requests; live heap in MB, each minute: %s", calls, answers.count(), heap);
            assertThat(heap.get(MINUTES - 1) - heap.get(MINUTES / 4)).isLessThan(MOST_GROWTH_MB);
        }
    }

    private static void workACall(Client dispatcher, Client console, Timings answers) {
        answers.add(console.fetch("/incidents/call.xhtml"));
        answers.add(dispatcher.post("/advice", Map.of("text", "house on fire, callback " + UUID.randomUUID())));
        long id = answers.add(dispatcher.open("STRUC", "Sebastopol", List.of("E8380")))
                .ok()
                .get("id")
                .asLong();
        answers.add(dispatcher.post("/incidents/" + id + "/dispatches", ""));
        answers.add(dispatcher.report("E8380", "ON_SCENE"));
        answers.add(dispatcher.post("/incidents/" + id + "/alarms", Map.of("level", 2)));
        answers.add(console.get("/board"));
        answers.add(console.fetch("/incidents/incident.xhtml?id=" + id));
        if (id % 7 == 0) {
            // These keep their state on the server.
            answers.add(console.fetch("/resources/units.xhtml"));
            answers.add(console.fetch("/guidelines/manual.xhtml"));
        }
        answers.add(dispatcher.close(id));
    }

    private static long liveMegabytes(Launch launch, Client client) throws Exception {
        assertThat(Launch.statusOf(
                        new ProcessBuilder(Launch.jdkTool("jcmd"), String.valueOf(launch.pid()), "GC.run").start()))
                .isZero();
        return Math.round(client.metric("memory_usedHeap_bytes") / (1 << 20));
    }
}
