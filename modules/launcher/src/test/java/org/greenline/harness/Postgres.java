package org.greenline.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real PostgreSQL on loopback that forces each commit to disk, as a centre's would. */
public final class Postgres implements AutoCloseable {

    private final Path folder;
    private final int port = Launch.freePort();
    private EmbeddedPostgres server;

    public Postgres(Path parent) throws IOException {
        folder = parent.resolve("postgres");
        start();
    }

    public void start() throws IOException {
        server = EmbeddedPostgres.builder()
                .setPort(port)
                .setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setPGStartupWait(Duration.ofMinutes(2))
                .start();
        assertThat(
                        count(
                                "select count(*) from pg_settings where name in ('fsync', 'synchronous_commit') and setting = 'on'"))
                .isEqualTo(2);
    }

    /** What every node of one centre is given. */
    public Map<String, String> settings() {
        return Map.of(
                "GREENLINE_DB_URL",
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "GREENLINE_DB_USER",
                "postgres",
                "GREENLINE_PAGING_KEY",
                Base64.getEncoder().encodeToString(new byte[32]));
    }

    public long count(String query) {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public Connection connect() throws SQLException {
        return server.getPostgresDatabase().getConnection();
    }

    public void execute(String statement) throws SQLException {
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }

    /** SIGKILL to each of its processes. */
    public void kill() throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(folder.resolve("postmaster.pid")).get(0));
        ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().atMost(Duration.ofMinutes(1)).until(() -> all.stream().noneMatch(ProcessHandle::isAlive));
        stop();
    }

    public void stop() throws IOException {
        server.close();
    }

    @Override
    public void close() throws IOException {
        stop();
    }
}
