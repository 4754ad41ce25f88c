package org.greenline.benchmarks;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;

/**
 * Ten years of closed incidents, written straight into either database. Each has a call and one to four units, and
 * takes its type, clause and area from one of the demonstration's. One in a hundred is merged into the next.
 */
final class TenYears {
    static final LocalDate LAST_DAY = LocalDate.of(2025, 12, 31);

    /** The statistics read only the log of their own period, so the earlier years have a short one. */
    static final int LINES_IN_THE_LAST_YEAR = 12;

    private static final long SECONDS = 3653L * 24 * 3600;
    private static final long FIRST_ID = 1_000_000;
    private static final int BATCH = 50_000;

    private static final String INCIDENTS = """
            insert into incident (id, event_type, type_name, cite_document, cite_revision, cite_key, cite_clause,
                alarm_level, location_text, agency, sra, approximate, revisions, opened_at, opened_by, closed_at,
                disposition, priority)
            select n, m.event_type, m.type_name, m.cite_document, m.cite_revision, m.cite_key, m.cite_clause,
                1, n || ' Sample Road', m.agency, false, true, m.revisions, opened, 'sample', opened + interval '1' hour,
                '', 1 + mod(m.id + mod(n, 7) / 6, 4)
            from (select n, timestamp with time zone '2016-01-01 08:00:00+00'
                    + cast((n - %1$d) * %2$d / %3$d as integer) * interval '1' second opened
                from {numbers}) x
            left join incident m on m.id = 1 + mod(n * 7919, %4$d)
            order by n""";

    private static final String CALLS = """
            insert into incident_call (incident_id, narrative, location_text, answers, fire_season, advised_type, taken_at,
                answered_at, cite_document, cite_revision, cite_key, cite_clause)
            select id, 'A sample call, callback 555-' || id, location_text, '{}', false, event_type, opened_at,
                opened_at - cast(15 + mod(id * 31, 83) as integer) * interval '1' second,
                cite_document, cite_revision, cite_key, cite_clause
            from incident where {batch} order by id""";

    private static final String UNITS = """
            insert into assignment (incident_id, unit_id, designator, dispatched_at, en_route_at, on_scene_at, released_at)
            select id, 1 + mod(id * 13 + n, %d), 'Sample', opened_at,
                opened_at + cast(20 + mod(id * 17 + n * 41, 131) as integer) * interval '1' second,
                case when mod(id + n, 11) > 0
                    then opened_at + cast(200 + mod(id * 37 + n * 211, 709) as integer) * interval '1' second end,
                closed_at
            from incident left join (values (1), (2), (3), (4)) x (n) on n <= 1 + mod(id, 4)
            where {batch} order by id, n""";

    private static final String LOG = """
            insert into log_entry (incident_id, logged_at, logged_by, kind, wording, cite_document, cite_revision,
                cite_key, cite_clause)
            select id, opened_at, opened_by,
                case when n = 1 then 'DISPATCH' when n = 2 and mod(id, 20) = 0 then 'OVERRIDE' else 'STATUS' end,
                'A sample line', case when n < 3 then cite_document end, case when n < 3 then cite_revision end,
                case when n < 3 then cite_key end, case when n < 3 then cite_clause end
            from incident left join (select n from %s) x on true
            where {batch} order by id, n""";

    private static final String REPORTS = """
            insert into report_on_conditions (incident_id, form, reporter, answers, reported_at)
            select id, 'Sample', 'Sample', '{}', opened_at + cast(400 + mod(id * 3, 401) as integer) * interval '1' second
            from incident where {batch} and mod(id, 5) = 0""";

    private static final String MERGES = "update incident set merged_into = id + 1 where {batch} and mod(id, 100) = 1";

    private final Statement sql;
    private final boolean postgres;

    private TenYears(Statement sql, boolean postgres) {
        this.sql = sql;
        this.postgres = postgres;
    }

    static void write(Connection connection, long incidents) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            new TenYears(sql, connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")).write(incidents);
        }
    }

    private void write(long incidents) throws SQLException {
        long models = count("incident");
        long units = count("unit");
        // Skips the checks of foreign keys, which would take most of the time.
        sql.execute(postgres ? "set session_replication_role = replica" : "set referential_integrity false");
        long end = FIRST_ID + incidents;
        for (long first = FIRST_ID; first < end; first += BATCH) {
            long last = Math.min(first + BATCH, end) - 1;
            int lines = last >= end - incidents / 10 ? LINES_IN_THE_LAST_YEAR : 1;
            for (String statement : new String[] {
                INCIDENTS.formatted(FIRST_ID, SECONDS, incidents, models),
                CALLS,
                UNITS.formatted(units),
                LOG.formatted(numbers(1, lines)),
                REPORTS,
                MERGES
            }) {
                sql.execute(statement
                        .replace("{numbers}", numbers(first, last))
                        .replace("{batch}", "id between " + first + " and " + last));
            }
        }
        sql.execute("alter table incident alter column id restart with " + end);
        // What a database that grew over years would have done by itself.
        sql.execute(postgres ? "vacuum analyze" : "set referential_integrity true; analyze");
        sql.execute("checkpoint");
    }

    private String numbers(long first, long last) {
        return (postgres ? "generate_series(%d::bigint, %d) s (n)" : "(select x n from system_range(%d, %d)) s")
                .formatted(first, last);
    }

    private long count(String table) throws SQLException {
        try (ResultSet row = sql.executeQuery("select count(*) from " + table)) {
            row.next();
            return row.getLong(1);
        }
    }
}
