package org.greenline.tables;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.greenline.tables.files.Grid;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do.
 *
 * @param faults what stops the file as a whole
 * @param rows the first rows of each outcome but unchanged
 * @param draft the draft that the rows went into, for a table that is a part of the manual
 */
public record Report(
        Layout layout,
        Map<Outcome, Long> counts,
        List<String> faults,
        List<String> warnings,
        List<Entry> rows,
        @Nullable Long draft)
        implements Serializable {

    /**
     * How the file was read.
     *
     * @param columns for each of the table's columns that the file has, its number there, from 1
     */
    public record Layout(
            Grid.Origin origin,
            List<String> sheets,
            String sheet,
            long headerRow,
            List<String> headings,
            Map<String, Integer> columns)
            implements Serializable {}

    /** The row is 0 for something that is held but is not in the file. */
    public record Entry(long row, Outcome outcome, String subject, String detail) implements Serializable {}

    public long count(Outcome outcome) {
        return counts.getOrDefault(outcome, 0L);
    }

    public boolean sound() {
        return faults.isEmpty() && count(Outcome.ERROR) == 0;
    }

    public long changes() {
        return count(Outcome.ADDED) + count(Outcome.CHANGED) + count(Outcome.REMOVED);
    }
}
