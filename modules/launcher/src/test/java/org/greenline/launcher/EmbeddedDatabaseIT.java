package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
            first.signIn("admin", password);
            for (String name : NEW_STAFF) {
                first.post("/accounts", Map.of("username", name, "displayName", name, "roles", List.of("dispatcher")));
            }
            // More pages than workers, so that the kill finds some in flight and some not yet started.
            tones.pageFrom(first, password, 6, 3);
            inFlight = tones.awaitUnanswered();
        }
        assertThat(Files.readString(folder.resolve("data/logs/server-0.log")))
                .contains("Payara Micro")
                .doesNotContain(password, "sample-signing-key")
                .doesNotContain("Data Grid Status", "com.hazelcast");

        tones.startAnswering();
        try (Launch second = new Launch(folder, Map.of())) {
            second.awaitHealth();
            second.signIn("admin", password);
            assertThat(second.get("/accounts").findValuesAsString("username")).containsAll(NEW_STAFF);
            assertThat(Set.copyOf(tones.awaitAllSentBy(second))).hasSize(6).contains(inFlight);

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
}
