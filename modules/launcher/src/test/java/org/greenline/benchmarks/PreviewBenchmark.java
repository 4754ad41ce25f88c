package org.greenline.benchmarks;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.greenline.harness.BrowserConsole;
import org.greenline.harness.Reply;
import org.greenline.harness.Timings;
import org.greenline.web.guidelines.Drafting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The impact preview of a new spill limit on 100,000 incidents, run from its page while calls are dispatched. */
class PreviewBenchmark {

    @Test
    void measure(@TempDir Path folder) throws Exception {
        try (BusyCentre centre = new BusyCentre(folder)) {
            Rounds.run(centre, 1, Duration.ofSeconds(15));
            History.growTo(centre.postgres, 100_000);
            Page admin = BrowserConsole.at(centre.node, "admin");
            BrowserConsole.draftASpillLimitOfTen(admin, BrowserConsole.revisionOfG3(centre.dispatcher));
            Drafting.follow(admin, "Impact preview");
            Timings dispatches = new Timings();

            long start = System.nanoTime();
            Drafting.press(admin, "Run the preview");
            while (admin.locator(".cause").count() == 0
                    && System.nanoTime() - start < Duration.ofMinutes(5).toNanos()) {
                Reply opened = dispatches.add(centre.dispatcher.open("MED", "Graton", List.of("E8480")));
                centre.dispatcher.close(opened.ok().get("id").asLong()).require();
                Thread.sleep(250);
            }

            Timings.report(
                    "%s | %.1f s | a dispatch meanwhile: median %.0f ms, slowest %.0f ms",
                    admin.locator("#impact-totals").innerText().strip(),
                    (System.nanoTime() - start) / 1e9,
                    dispatches.median(),
                    dispatches.percentile(100));
            admin.context().close();
        }
    }
}
