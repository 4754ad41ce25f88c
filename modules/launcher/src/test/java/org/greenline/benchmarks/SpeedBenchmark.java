package org.greenline.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes against their floors, with no history and with a long one. It reports, and fails only on a wrong answer. */
class SpeedBenchmark {

    private static final Duration WARM_UP = Duration.ofSeconds(Integer.getInteger("warmUp", 300));
    private static final Duration LENGTH = Duration.ofSeconds(Integer.getInteger("seconds", 20));

    @Test
    void measure(@TempDir Path folder) throws Exception {
        try (BusyCentre centre = new BusyCentre(folder)) {
            Rounds.run(centre, 1, WARM_UP);
            Rounds.run(centre, 8, LENGTH);
            centre.forgetThePast();
            Map<Operation, Timings> alone = Rounds.run(centre, 1, LENGTH);
            table("1 client", alone);
            table("8 clients", Rounds.run(centre, 8, LENGTH));
            if (Boolean.getBoolean("noHistory")) {
                return;
            }
            for (long past : List.of(100_000L, 1_000_000L)) {
                History.growTo(centre.postgres, past);
                // The load leaves the disk busy and the caches cold.
                Rounds.run(centre, 1, LENGTH.multipliedBy(2));
                Map<Operation, Timings> now = Rounds.run(centre, 1, LENGTH);
                now.forEach((operation, timings) -> Timings.report(
                        "%,d past incidents | %s | %.2f ms | %.2f x no history | %.2f x, as multiples of the floor",
                        past,
                        operation.words,
                        timings.median(),
                        timings.median() / alone.get(operation).median(),
                        multiple(operation, now) / multiple(operation, alone)));
            }
        }
    }

    private static void table(String title, Map<Operation, Timings> all) {
        all.forEach((operation, timings) -> {
            String verdict = "floor";
            if (operation.floor != null) {
                double multiple = multiple(operation, all);
                verdict = String.format(
                        Locale.US,
                        "%.1f x, target %d x: %s",
                        multiple,
                        operation.target,
                        multiple <= operation.target ? "met" : "MISSED");
            }
            Timings.report(
                    "%s | %s | median %.2f ms | p95 %.2f ms | %s | %d runs",
                    title, operation.words, timings.median(), timings.percentile(95), verdict, timings.count());
        });
    }

    /** Unlike a time, this holds when the machine as a whole speeds up or slows down. */
    private static double multiple(Operation operation, Map<Operation, Timings> all) {
        return all.get(operation).median()
                / all.get(Objects.requireNonNullElse(operation.floor, operation))
                        .median();
    }
}
