package org.greenline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From starting the jar, with the JVM's own settings, to the first 200 from the readiness route. */
class StartBenchmark {

    @Test
    void measure(@TempDir Path folder) throws Exception {
        Launch.jarIn(folder);
        try (Postgres postgres = new Postgres(folder)) {
            for (Map<String, String> database : List.of(Map.<String, String>of(), postgres.settings())) {
                for (String which : List.of("First start, with --demo", "Later start")) {
                    long start = System.nanoTime();
                    try (Launch launch = Launch.demo(List.of(), folder, database)) {
                        launch.awaitHealth();
                        Timings.report(
                                "%s | %s | %.1f s",
                                database.isEmpty() ? "H2" : "PostgreSQL", which, (System.nanoTime() - start) / 1e9);
                        launch.stop();
                    }
                }
            }
        }
    }
}
