package org.greenline.schema.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationsTest {

    @TempDir
    Path folder;

    @Test
    void aSecondStartRunsNoScriptAgain() throws SQLException {
        DataSource database = database(Map.of("greenline.data", folder.toString()));
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            new Migrations(database).apply();
            int applied = applied(sql);
            new Migrations(database).apply();

            assertThat(applied(sql)).isPositive().isEqualTo(applied);
        }
    }

    @Test
    void aDatabaseFromANewerProgramIsRefused() throws SQLException {
        DataSource database = database(Map.of("greenline.data", folder.toString()));
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            new Migrations(database).apply();
            sql.execute("""
                    insert into "flyway_schema_history"
                        ("installed_rank", "version", "description", "type", "script", "installed_by", "execution_time", "success")
                    values (9000, '9000', 'later', 'SQL', 'V9000__later.sql', 'greenline', 1, true)""");

            assertThatThrownBy(new Migrations(database)::apply)
                    .hasMessageContaining("newer Greenline (migration 9000)");
        }
    }

    @Test
    void aCallThatTheFirstReleaseStruckInTheLogIsStruckItself() throws SQLException {
        DataSource database = database(Map.of("greenline.data", folder.toString()));
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            new Migrations(database).startOverAt("12");
            sql.execute("""
        insert into incident (id, event_type, type_name, cite_document, cite_revision, cite_key, cite_clause,
            alarm_level, location_text, sra, approximate, revisions, opened_at, opened_by, disposition)
        values (1, 'MED', '', '', 1, '', '', 1, 'Graton', false, false, '{}', now(), 'sample', '');
        insert into incident_call (incident_id, narrative, location_text, answers, fire_season, taken_at)
        values (1, '', '', '{}', false, now()), (1, 'wrong', '', '{}', false, now()),
            (1, 'right', '', '{}', false, now());
        insert into log_entry (id, incident_id, logged_at, logged_by, kind, wording, strikes)
        values (1, 1, now(), 'sample', 'CALL', 'Another caller: wrong', null),
            (2, 1, now(), 'sample', 'CALL', 'Another caller: right', null),
            (3, 1, now(), 'sample', 'CORRECTION', 'Struck through', 1)""");

            new Migrations(database).apply();

            List<String> struck = new ArrayList<>();
            try (ResultSet calls = sql.executeQuery("select narrative from incident_call where struck")) {
                while (calls.next()) {
                    struck.add(calls.getString(1));
                }
            }
            assertThat(struck).containsExactly("wrong");
        }
    }

    @Test
    void everyColumnThatSaysWhoDidSomethingHoldsTheLongestUserName() throws SQLException {
        DataSource database = database(Map.of("greenline.data", folder.toString()));
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            new Migrations(database).apply();

            Map<String, Long> lengths = new HashMap<>();
            try (ResultSet columns = sql.executeQuery("""
                    select lower(table_name || '.' || column_name), character_maximum_length
                    from information_schema.columns
                    where lower(table_schema) = 'public' and table_name <> 'flyway_schema_history'
                    and regexp_like(column_name, '^(.*_by|username|caller|reader)$', 'i')""")) {
                while (columns.next()) {
                    lengths.put(columns.getString(1), columns.getLong(2));
                }
            }
            assertThat(lengths)
                    .containsKeys("account.username", "log_entry.logged_by", "revision_signature_aud.signed_by")
                    .allSatisfy(
                            (column, length) -> assertThat(length).as(column).isGreaterThanOrEqualTo(113));
        }
    }

    @Test
    void aMalformedUrlIsNotRepeatedSinceItMayHoldAPassword() {
        assertThatThrownBy(() -> database(Map.of("greenline.db.url", "postgres://dispatch:secret@127.0.0.1/cad")))
                .hasMessageContaining("GREENLINE_DB_URL")
                .hasMessageNotContaining("secret");
    }

    private static DataSource database(Map<String, String> settings) {
        return Databases.chosenBy(name -> Optional.ofNullable(settings.get(name)));
    }

    private static int applied(Statement sql) throws SQLException {
        try (ResultSet count = sql.executeQuery("select count(\"version\") from \"flyway_schema_history\"")) {
            count.next();
            return count.getInt(1);
        }
    }
}
