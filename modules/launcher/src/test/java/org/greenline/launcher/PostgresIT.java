package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One story, because each start of the server is slow. */
class PostgresIT {

    @TempDir
    Path folder;

    @Test
    void theCentreRunsOnPostgresAndRidesOutItsRestart() throws Exception {
        int port = Launch.freePort();
        EmbeddedPostgres postgres = postgres(port);
        Map<String, String> settings = Map.of(
                "GREENLINE_DB_URL", "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "GREENLINE_DB_USER", "postgres",
                "GREENLINE_DEMO_PASSWORD", "sample-password-1");
        try (Launch launch = new Launch(folder, settings, "--demo")) {
            // Ready means that every migration ran, Hibernate accepted the schema and the sample data loaded.
            launch.awaitHealth();
            launch.signIn("admin", "sample-password-1");
            launch.post(
                    "/accounts", Map.of("username", "night", "displayName", "Night", "roles", List.of("dispatcher")));
            assertStored(postgres, "night");
            assertThat(folder.resolve("data/greenline.mv.db")).doesNotExist();

            assertRacingWorkersSendEachPageOnce(launch);
            launch.signIn("admin", "sample-password-1");
            launch.awaitLine("Ctrl-C");
            postgres.close();
            assertThat(launch.health()).isEqualTo(503);
            assertThat(launch.awaitLine("Cannot open the database: ")).contains(String.valueOf(port));

            postgres = postgres(port);
            await().atMost(Duration.ofMinutes(2)).until(() -> launch.health() == 200);
            assertThat(launch.get("/accounts").findValuesAsString("username")).contains("night");
        } finally {
            postgres.close();
        }
    }

    private EmbeddedPostgres postgres(int port) throws IOException {
        return EmbeddedPostgres.builder()
                .setPort(port)
                .setDataDirectory(folder.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setPGStartupWait(Duration.ofMinutes(2))
                .start();
    }

    private static void assertStored(EmbeddedPostgres postgres, String username) throws Exception {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement();
                ResultSet newest = sql.executeQuery("select username from account order by id desc")) {
            assertThat(newest.next()).isTrue();
            assertThat(newest.getString(1)).isEqualTo(username);
        }
    }

    private static void assertRacingWorkersSendEachPageOnce(Launch launch) throws Exception {
        try (ToneController tones = new ToneController()) {
            tones.startAnswering();
            tones.pageFrom(launch, "sample-password-1", 12, 30);
            assertThat(tones.awaitAllSentBy(launch)).hasSize(12).doesNotHaveDuplicates();
        }
    }
}
