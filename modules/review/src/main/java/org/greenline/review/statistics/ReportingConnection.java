package org.greenline.review.statistics;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.greenline.kernel.Conflict;
import org.greenline.schema.database.Sql.RowReader;

/** Runs the long queries of one request, within one limit of time, and hands on their rows as they come. */
final class ReportingConnection {
    static final int MOST_SECONDS = 120;
    private static final String CANCELLED = "57014";
    private static final int ROWS_AT_A_TIME = 10_000;

    @FunctionalInterface
    interface RowHandler {
        void take(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    interface Reading {
        void on(ReportingConnection database) throws SQLException;
    }

    private final Connection connection;
    private final boolean postgres;
    private final long began = System.nanoTime();

    /** The connection is in a transaction, at whose end PostgreSQL forgets these settings. */
    ReportingConnection(Connection connection) throws SQLException {
        this.connection = connection;
        postgres = connection.getMetaData().getDatabaseProductName().equals("PostgreSQL");
        if (postgres) {
            try (Statement sql = connection.createStatement()) {
                // Compiling a query would take longer than running it, and one core is enough for each.
                sql.execute(
                        "set local work_mem = '64MB'; set local jit = off;"
                                + " set local enable_seqscan = off; set local random_page_cost = 1; set local max_parallel_workers_per_gather = 0");
            }
        }
    }

    /** H2 is slower, and counts in the server's own heap. */
    int mostIncidents() {
        return postgres ? 250_000 : 120_000;
    }

    /**
     * SQL for the microseconds between two times, which is null if either is. Both databases would work out the standard
     * {@code extract} in slow decimals. H2's {@code datediff} ignores offsets.
     */
    String micros(String start, String end) {
        return (postgres
                        ? "cast(date_part('epoch', (%2$s) - (%1$s)) * 1000000 as bigint)"
                        : "datediff(microsecond, (%s) at time zone 'UTC', (%s) at time zone 'UTC')")
                .formatted(start, end);
    }

    /** Rounded up, so that a time which is over its target never counts as within it. */
    String seconds(String start, String end) {
        return "((" + micros(start, end) + " + 999999) / 1000000)";
    }

    void each(String query, RowHandler handler) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            sql.setFetchSize(ROWS_AT_A_TIME);
            sql.setQueryTimeout((int) Math.max(1, MOST_SECONDS - (System.nanoTime() - began) / 1_000_000_000));
            try (ResultSet rows = sql.executeQuery(query)) {
                while (rows.next()) {
                    handler.take(rows);
                }
            } finally {
                // H2 would keep the limit for the connection's next user.
                sql.setQueryTimeout(0);
            }
        } catch (SQLException e) {
            if (CANCELLED.equals(e.getSQLState())) {
                throw new Conflict(
                        "The statistics took more than " + MOST_SECONDS + " seconds. Choose a shorter period.");
            }
            throw e;
        }
    }

    void each(List<String> queries, RowHandler handler) throws SQLException {
        for (String query : queries) {
            each(query, handler);
        }
    }

    <T> List<T> list(String query, RowReader<T> reader) throws SQLException {
        List<T> all = new ArrayList<>();
        each(query, row -> all.add(reader.read(row)));
        return all;
    }
}
