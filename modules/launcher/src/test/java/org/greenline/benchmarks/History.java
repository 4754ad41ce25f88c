package org.greenline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.harness.Postgres;

/** Closed incidents, written straight into the database: each with a call, a page, two units and four lines of log. */
final class History {

    private History() {}

    /** The model-labelled calls that the advice is tested on. */
    static List<String> narratives() throws IOException {
        List<String> narratives = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("../event-types/src/test/resources/calls"))) {
            for (Path file : files.sorted().toList()) {
                List<String> lines = Files.readAllLines(file).stream()
                        .filter(line -> line.contains("\t") && !line.startsWith("#"))
                        .toList();
                int text = List.of(lines.get(0).split("\t", -1)).indexOf("text");
                lines.stream().skip(1).forEach(line -> narratives.add(line.split("\t", -1)[text]));
            }
        }
        return narratives;
    }

    static void growTo(Postgres postgres, long incidents) throws Exception {
        long more = incidents - postgres.count("select count(*) from incident where closed_at is not null");
        long last = postgres.count("select max(id) from incident");
        try (Connection connection = postgres.connect();
                Statement sql = connection.createStatement();
                PreparedStatement calls = connection.prepareStatement("""
                        insert into incident_call (incident_id, narrative, location_text, answers, fire_season, advised_type, taken_at)
                        select id, words[1 + id % cardinality(words)] || ', callback 555-' || id, location_text, '{}', false, event_type, opened_at
                        from incident, (select ?::text[] words) w where id > ?""")) {
            // Skips the checks of foreign keys, which would take most of the time.
            sql.execute("set session_replication_role = replica");
            sql.execute("""
                    insert into incident (event_type, type_name, cite_document, cite_revision, cite_key, cite_clause, alarm_level,
                        location_text, lat, lon, agency, sra, approximate, revisions, opened_at, opened_by, closed_at, disposition)
                    select event_type, type_name, cite_document, cite_revision, cite_key, cite_clause, 1, n || ' Sample Road', lat, lon,
                        agency, sra, approximate, revisions, now() - n * interval '1 second', opened_by, now(), ''
                    from (select * from incident limit 1) model, generate_series(1, %d) n""".formatted(more));
            calls.setObject(1, narratives().toArray(String[]::new));
            calls.setLong(2, last);
            calls.execute();
            sql.execute("""
                    insert into assignment (incident_id, unit_id, designator, dispatched_at, released_at)
                    select id, 1 + (id + n) %% 200, 'Sample', opened_at, closed_at from incident, generate_series(1, 2) n where id > %1$d;
                    insert into log_entry (incident_id, logged_at, logged_by, kind, wording)
                    select id, opened_at, opened_by, 'NOTE', 'A sample line' from incident, generate_series(1, 4) where id > %1$d;
                    insert into posted_page (identifier, kind, incident_id, reference, event_type, headline, wording, location_text, sra,
                        approximate, units, unreached, posted_at, posted_by)
                    select gen_random_uuid(), kind, i.id, '', p.event_type, headline, wording, i.location_text, false, false, units,
                        unreached, opened_at, opened_by from incident i, (select * from posted_page limit 1) p where i.id > %1$d""".formatted(last));
            // What a database that grew over years would have done by itself.
            sql.execute("vacuum analyze");
            sql.execute("checkpoint");
        }
    }
}
