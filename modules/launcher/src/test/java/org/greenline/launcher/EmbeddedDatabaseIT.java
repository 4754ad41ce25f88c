package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.ToneController;
import org.greenline.harness.Workload;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One story, because each start of the server is slow. */
class EmbeddedDatabaseIT {

    private static final List<String> NEW_STAFF =
            IntStream.range(0, 50).mapToObj(n -> "trainee" + n).toList();

    @AutoClose
    private final ToneController tones = new ToneController();

    @Test
    void everyAcknowledgedWriteAndEveryPageSurvivesAKill(@TempDir Path temporary) throws Exception {
        Path folder = temporary.resolve("County Dispatch");
        String password;
        String inFlight;
        try (Launch first = new Launch(folder, Map.of(), "--demo")) {
            password = first.awaitLine("Password: ");
            assertQuietAndAddressed(first);
            assertFolderIsRefusedToASecondServer(folder);
            Client admin = Client.of(first.port()).signIn("admin", password);
            for (String name : NEW_STAFF) {
                admin.post("/accounts", Map.of("username", name, "displayName", name, "roles", List.of("dispatcher")))
                        .require();
            }
            // More pages than workers, so that the kill finds some in flight and some not yet started.
            tones.install(admin, 6, 3);
            Client.of(first.port())
                    .signIn("dispatcher", password)
                    .open("INV-S", "Graton", List.of("E8480"))
                    .require();
            inFlight = tones.awaitUnanswered();
            assertThat(admin.metric("greenline_outbox_age_seconds")).isPositive();
        }
        assertThat(Files.readString(folder.resolve("data/logs/server-0.log")))
                .contains("Payara Micro")
                .doesNotContain(password, "sample-signing-key")
                .doesNotContain("Data Grid Status", "com.hazelcast");

        tones.startAnswering();
        try (Launch second = new Launch(folder, Map.of())) {
            second.awaitHealth();
            Client admin = Client.of(second.port()).signIn("admin", password);
            assertThat(admin.get("/accounts").ok().findValuesAsString("username"))
                    .containsAll(NEW_STAFF);
            assertThat(Set.copyOf(tones.awaitAllSent(admin))).hasSize(6).contains(inFlight);
            assertABackupUnderLoadRestores(folder, Client.of(second.port()).signIn("dispatcher", password));

            second.awaitLine("Ctrl-C");
            second.stop();
            assertThat(second.health()).isZero();
            assertThat(second.lines()).noneMatch(line -> line.contains("Exception"));
            // Windows has no SIGTERM to send.
            if (!System.getProperty("os.name").startsWith("Windows")) {
                assertThat(second.lines()).last().isEqualTo("Stopping Greenline.");
            }
        }
    }

    private static void assertQuietAndAddressed(Launch launch) throws Exception {
        assertThat(launch.lines())
                .hasSizeLessThan(10)
                .element(1)
                .isEqualTo("Greenline is ready at http://127.0.0.1:" + launch.port() + "/");
    }

    private static void assertFolderIsRefusedToASecondServer(Path folder) throws Exception {
        try (Launch rival = new Launch(folder, Map.of())) {
            assertThat(rival.exitStatus()).isEqualTo(1);
            assertThat(rival.lines()).singleElement().asString().contains("Another Greenline is using");
        }
    }

    /** A restore fails on a row whose parent is missing, so this also shows that the backup is of one instant. */
    private static void assertABackupUnderLoadRestores(Path folder, Client dispatcher) throws Exception {
        try (Workload load = new Workload(List.of(dispatcher), 1)) {
            load.awaitMore(20);
            assertThat(Launch.command(0, folder, Map.of(), "backup", "tonight.zip"))
                    .startsWith("Backed up ");
            load.stop();
            assertThat(load.faults()).isEmpty();
        }
        assertThat(Launch.command(1, folder, Map.of(), "backup", "tonight.zip")).contains("overwrites nothing");
        assertThat(Launch.command(0, folder, Map.of("GREENLINE_DATA", "restored"), "restore", "tonight.zip"))
                .startsWith("Restored and checked ");
    }
}
