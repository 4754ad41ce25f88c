package org.greenline.continuity.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.greenline.schema.database.Migrations;
import org.jspecify.annotations.Nullable;

/** One table, as the database describes it. Names are in small letters, whichever case the database keeps them in. */
record StoredTable(String name, NavigableMap<String, ColumnKind> columns, List<String> key, List<String> counters) {

    interface RowReader {
        void accept(@Nullable String[] row) throws IOException;
    }

    private static final int ROWS_AT_ONCE = 1000;

    /** The state of open screens can be large, and is of no use once they are closed. */
    private static final Set<String> LEFT_EMPTY = Set.of("stored_view", "stored_view_texts");

    /** Every table but the list of migrations, each after those that it refers to. */
    static List<StoredTable> all(Connection database) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        for (String name : names(database)) {
            addAfterItsParents(database, name, ordered, new HashSet<>());
        }
        List<StoredTable> tables = new ArrayList<>();
        for (String name : ordered) {
            if (!name.equalsIgnoreCase(Migrations.HISTORY_TABLE)) {
                tables.add(describe(database, name));
            }
        }
        return tables;
    }

    static List<String> names(Connection database) throws SQLException {
        return column(
                database.getMetaData().getTables(null, database.getSchema(), "%", new String[] {"TABLE"}),
                "TABLE_NAME");
    }

    /** In the order of the key, so that a line of the log comes before the one that strikes it through. */
    TableSummary scan(Connection database, RowReader reader) throws SQLException, IOException {
        TableSummary.Builder tally = new TableSummary.Builder();
        ColumnKind[] kinds = columns.values().toArray(ColumnKind[]::new);
        try (Statement select = database.createStatement()) {
            select.setFetchSize(ROWS_AT_ONCE);
            ResultSet rows = select.executeQuery("select %s from %s where %b order by %s"
                    .formatted(columnList(), name, !LEFT_EMPTY.contains(name), String.join(", ", key)));
            while (rows.next()) {
                @Nullable String[] row = new String[kinds.length];
                for (int i = 0; i < kinds.length; i++) {
                    row[i] = kinds[i].read(rows, i + 1);
                }
                tally.add(row);
                reader.accept(row);
            }
        }
        return tally.of(List.copyOf(columns.keySet()));
    }

    void fill(Connection database, Iterator<String[]> rows) throws SQLException {
        String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
        ColumnKind[] kinds = columns.values().toArray(ColumnKind[]::new);
        try (PreparedStatement insert =
                database.prepareStatement("insert into %s (%s) values (%s)".formatted(name, columnList(), marks))) {
            for (long count = 1; rows.hasNext(); count++) {
                String[] row = rows.next();
                for (int i = 0; i < kinds.length; i++) {
                    kinds[i].write(insert, i + 1, row[i]);
                }
                insert.addBatch();
                if (count % ROWS_AT_ONCE == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
    }

    /** So that the next incident's number follows the last one restored. */
    void advanceCounters(Connection database) throws SQLException {
        try (Statement sql = database.createStatement()) {
            for (String counter : counters) {
                ResultSet highest = sql.executeQuery("select max(%s) from %s".formatted(counter, name));
                highest.next();
                sql.execute("alter table %s alter column %s restart with %d"
                        .formatted(name, counter, highest.getLong(1) + 1));
            }
        }
    }

    private String columnList() {
        return String.join(", ", columns.keySet());
    }

    private static void addAfterItsParents(Connection database, String table, Set<String> ordered, Set<String> visiting)
            throws SQLException {
        if (!ordered.contains(table) && visiting.add(table)) {
            for (String parent :
                    column(database.getMetaData().getImportedKeys(null, database.getSchema(), table), "PKTABLE_NAME")) {
                addAfterItsParents(database, parent, ordered, visiting);
            }
            ordered.add(table);
        }
    }

    private static StoredTable describe(Connection database, String table) throws SQLException {
        NavigableMap<String, ColumnKind> columns = new TreeMap<>();
        List<String> counters = new ArrayList<>();
        try (ResultSet found = database.getMetaData().getColumns(null, database.getSchema(), table, "%")) {
            while (found.next()) {
                String name = found.getString("COLUMN_NAME").toLowerCase(Locale.ROOT);
                columns.put(name, ColumnKind.named(found.getString("TYPE_NAME")));
                if ("YES".equals(found.getString("IS_AUTOINCREMENT"))) {
                    counters.add(name);
                }
            }
        }
        List<String> key =
                column(database.getMetaData().getPrimaryKeys(null, database.getSchema(), table), "COLUMN_NAME");
        return new StoredTable(table.toLowerCase(Locale.ROOT), columns, key, counters);
    }

    private static List<String> column(ResultSet rows, String name) throws SQLException {
        try (rows) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(name));
            }
            return values;
        }
    }
}
