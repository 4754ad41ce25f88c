package org.greenline.continuity.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.sql.DataSource;
import org.greenline.schema.database.Databases;
import org.greenline.schema.database.Migrations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BackupTest {

    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(RELEASED)) {
            return all.filter(Files::isDirectory).toList();
        }
    }

    /** The comparison is H2's own dump, so it does not lean on the backup's checksums. */
    @ParameterizedTest
    @MethodSource("releases")
    void aReleasesDatabaseAndItsBackupComeToTheSameRowsAfterATripThroughPostgres(Path release) throws Exception {
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(release.resolve("greenline.mv.db.gz")))) {
            Files.copy(packed, Files.createDirectory(folder.resolve("released")).resolve("greenline.mv.db"));
        }
        new Migrations(h2("released")).apply();
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setPGStartupWait(Duration.ofMinutes(2))
                .start()) {
            Restore.from(release.resolve("backup.zip"), postgres.getPostgresDatabase());
            Backup.take(postgres.getPostgresDatabase(), folder.resolve("again.zip"));
        }
        Restore.from(folder.resolve("again.zip"), h2("restored"));

        List<String> original = dump(h2("released"));
        assertThat(original).hasSizeGreaterThan(20_000);
        assertThat(dump(h2("restored")).equals(original)).as("the same rows").isTrue();
    }

    @Test
    void awkwardTextSurvivesAndNewRowsFollowTheRestoredOnes() throws Exception {
        Restore.from(smallBackup(), h2("restored"));

        assertThat(dump(h2("restored"))).isEqualTo(dump(h2("small")));
        execute(h2("restored"), "insert into manual_document (number) values ('G-4')");
        assertThat(dump(h2("restored"))).anyMatch(row -> row.contains("(42, 'G-4')"));
    }

    @Test
    void aDatabaseInUseIsLeftAlone() throws Exception {
        Path file = smallBackup();
        execute(h2("payroll"), "create table wage (amount int)");

        assertThatThrownBy(() -> Restore.from(file, h2("small"))).hasMessageContaining("overwrites nothing");
        assertThatThrownBy(() -> Restore.from(file, h2("payroll"))).hasMessageContaining("overwrites nothing");
    }

    @Test
    void aChangedRowRestoresNothingAndAGoodFileCanFollow() throws Exception {
        Path good = smallBackup();
        Path changed = edited(good, "tables/manual_document.jsonl", "G-3", "G-9");

        assertThatThrownBy(() -> Restore.from(changed, h2("restored")))
                .hasMessageContaining("table manual_document does not match its checksum");
        assertThat(dump(h2("restored"))).noneMatch(row -> row.contains("ACCOUNT"));

        Restore.from(good, h2("restored"));
        assertThat(dump(h2("restored"))).isEqualTo(dump(h2("small")));
    }

    @Test
    void aFileThatIsCutShortOrNewerIsRefusedWithItsCause() throws Exception {
        Path good = smallBackup();
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(good), 2000));
        Path newer = edited(good, Manifest.ENTRY, "\"migration\" : \"", "\"migration\" : \"99");

        assertThatThrownBy(() -> Restore.from(cut, h2("restored")))
                .hasMessageContaining("is damaged, or is not a Greenline backup");
        assertThatThrownBy(() -> Restore.from(newer, h2("restored"))).hasMessageContaining("made by a newer Greenline");
    }

    private Path smallBackup() throws Exception {
        new Migrations(h2("small")).apply();
        execute(h2("small"), """
                insert into manual_document (id, number) values (41, 'G-3');
                insert into account (username, display_name, title, agency_code, enabled, password_hash, password_origin)
                values ('night', 'null', 'O''Hara "\\N" 🚒' || char(10) || char(9), '', true, '', 'NONE')""");
        Backup.take(h2("small"), folder.resolve("small.zip"));
        return folder.resolve("small.zip");
    }

    private Path edited(Path backup, String entry, String before, String after) throws IOException {
        Path copy = Files.copy(backup, folder.resolve("edited.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replace(before, after));
        }
        return copy;
    }

    private DataSource h2(String name) {
        return Databases.embedded(folder.resolve(name));
    }

    private static void execute(DataSource database, String statements) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute(statements);
        }
    }

    private static List<String> dump(DataSource database) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement();
                ResultSet script = sql.executeQuery("script simple")) {
            List<String> rows = new ArrayList<>();
            while (script.next()) {
                rows.add(script.getString(1));
            }
            return rows.stream()
                    .filter(row -> row.startsWith("INSERT") && !row.contains(Migrations.HISTORY_TABLE))
                    .sorted()
                    .toList();
        }
    }
}
