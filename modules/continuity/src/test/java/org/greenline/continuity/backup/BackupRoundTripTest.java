package org.greenline.continuity.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.greenline.schema.database.Databases;
import org.greenline.schema.database.Migrations;

class BackupRoundTripTest {
    /** Few tries of many lines each, since a try makes two databases. */
    @Property(tries = 2, seed = "15", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void anyLinesOfTheLogAreRestored(@ForAll("lines") List<String> lines) throws Exception {
        Path folder = Files.createTempDirectory("backup");
        try {
            DataSource original = Databases.embedded(folder.resolve("original"));
            new Migrations(original).apply();
            try (Connection connection = original.getConnection();
                    PreparedStatement insert = connection.prepareStatement(
                            "insert into log_entry (logged_at, logged_by, kind, wording) values (now(), '', 'NOTE', ?)")) {
                for (String line : lines) {
                    insert.setString(1, line);
                    insert.execute();
                }
            }
            Backup.take(original, folder.resolve("backup.zip"));
            DataSource restored = Databases.embedded(folder.resolve("restored"));
            Restore.from(folder.resolve("backup.zip"), restored);

            List<String> read = new ArrayList<>();
            try (Connection connection = restored.getConnection();
                    Statement sql = connection.createStatement();
                    ResultSet rows = sql.executeQuery("select wording from log_entry order by id")) {
                while (rows.next()) {
                    read.add(rows.getString(1));
                }
            }
            assertThat(read).isEqualTo(lines);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    @Provide
    Arbitrary<List<String>> lines() {
        return Arbitraries.oneOf(
                        Arbitraries.of("_x0041_", "null", "\\N", "\\u0041", "\"", "'", "\n", "\r", "\u2028", " ", "🚒"),
                        Arbitraries.strings().withCharRange('\u0001', '\uD7FF').ofMaxLength(4))
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts))
                .list()
                .ofSize(200);
    }
}
