package org.greenline.continuity.backup;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;

/**
 * A backup's list of contents. Beside it in the zip file, each table is a file with a JSON array of texts on each line.
 *
 * @param migration the last one that the database had had
 */
record Manifest(int format, String migration, Instant takenAt, Map<String, TableSummary> tables) {

    static final int FORMAT = 1;
    static final String ENTRY = "greenline-backup.json";

    static String entryOf(String table) {
        return "tables/" + table + ".jsonl";
    }

    String inWords() {
        TableSummary incidents = tables.get("incident");
        return String.format(
                Locale.US,
                "%,d incidents and %,d rows in all, as of %s",
                incidents == null ? 0 : incidents.rows(),
                tables.values().stream().mapToLong(TableSummary::rows).sum(),
                takenAt.truncatedTo(ChronoUnit.SECONDS));
    }
}
