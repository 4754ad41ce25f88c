package org.greenline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.Reply;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Type-ahead among a county's addresses, copied ten times under other street names. Every third look-up has a slip. */
class AddressBenchmark {

    private static final Path FILE =
            Path.of(System.getProperty("addresses", "../../../shared/data/sonoma/address_points.csv"));
    private static final List<String> COPIES =
            List.of("", "Alder ", "Birch ", "Cedar ", "Dogwood ", "Elder ", "Fennel ", "Ginkgo ", "Hazel ", "Iris ");
    private static final int LOOK_UPS = 1000;

    @Test
    void measure(@TempDir Path folder) throws Exception {
        assumeTrue(Files.exists(FILE), "Name a file of addresses with -Daddresses=");
        List<String> lines = Files.readAllLines(FILE);
        List<String> rows = COPIES.stream()
                .flatMap(name -> lines.stream().skip(1).map(row -> row.replaceFirst(",", "," + name)))
                .toList();
        try (Postgres postgres = new Postgres(folder);
                Launch node = Launch.demo(List.of(), folder, postgres.settings())) {
            node.awaitHealth();
            Reply imported = node.as("admin")
                    .post("/tables/addresses", lines.get(0) + "\n" + String.join("\n", rows))
                    .require();
            Client dispatcher = node.as("dispatcher");
            Timings timings = new Timings();
            Random lot = new Random(911);
            int found = 0;
            for (int i = 0; i < LOOK_UPS; i++) {
                String[] cells = rows.get(lot.nextInt(rows.size())).split(",", -1);
                String street = i % 3 == 0 && cells[1].length() > 5
                        ? cells[1].substring(0, 3) + cells[1].substring(4)
                        : cells[1];
                String typed = cells[0] + " " + street.replace(" Road", " Rd");
                Reply offered =
                        timings.add(dispatcher.get("/locations/suggestions?q=" + URLEncoder.encode(typed, UTF_8)));
                found += offered.body().contains(cells[0] + " " + cells[1]) ? 1 : 0;
            }
            Timings.report(
                    "%,d addresses, imported in %.0f s | median %.1f ms | p99 %.1f ms | the address offered in %d of %d",
                    rows.size(), imported.nanos() / 1e9, timings.median(), timings.percentile(99), found, LOOK_UPS);
        }
    }
}
