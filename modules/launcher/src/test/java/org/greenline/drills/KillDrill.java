package org.greenline.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.Timings;
import org.greenline.harness.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Twenty times on each database: SIGKILL in the middle of writing, a new start, and a check of all that was acknowledged. */
class KillDrill {

    private static final int ROUNDS = Integer.getInteger("rounds", 20);

    @TempDir
    Path folder;

    @Test
    void theEmbeddedDatabaseLosesNothing() throws Exception {
        rounds("H2", Map.of(), null);
    }

    /** In every other round, PostgreSQL is killed first. */
    @Test
    void postgresLosesNothing() throws Exception {
        try (Postgres postgres = new Postgres(folder)) {
            rounds("PostgreSQL", postgres.settings(), postgres);
        }
    }

    private void rounds(String name, Map<String, String> settings, Postgres postgres) throws Exception {
        List<Workload> loads = new ArrayList<>();
        Random lot = new Random(911);
        for (int round = 0; round <= ROUNDS; round++) {
            try (Launch launch = Launch.demo(folder, settings)) {
                launch.awaitHealth();
                Client dispatcher = launch.as("dispatcher");
                // The last start checks every round again, in case a later kill undid an earlier one's work.
                loads.subList(round == ROUNDS ? 0 : Math.max(0, round - 1), round)
                        .forEach(load -> load.assertNothingIsLostOrDoubled(dispatcher));
                if (round < ROUNDS) {
                    dispatcher.closeEverything();
                    loads.add(killUnderLoad(
                            launch,
                            new Workload(List.of(dispatcher), round),
                            100 + lot.nextInt(200),
                            round % 2 == 0 ? null : postgres));
                }
            }
        }
        Timings.report(
                "%s: %d kills, %,d acknowledged commands, none lost",
                name, ROUNDS, loads.stream().mapToInt(Workload::commands).sum());
    }

    private static Workload killUnderLoad(Launch launch, Workload load, int commands, Postgres postgres)
            throws Exception {
        try (load) {
            load.awaitMore(commands);
            assertThat(load.faults()).isEmpty();
            if (postgres != null) {
                postgres.kill();
            }
            launch.kill();
            load.stop();
        }
        if (postgres != null) {
            postgres.start();
        }
        return load;
    }
}
