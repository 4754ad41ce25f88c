package org.greenline.tables;

import java.io.Serializable;
import java.util.Map;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Whatever is left unsaid is found from its headings.
 *
 * @param sheet empty for the one whose headings fit best
 * @param headerRow 0 for a file with no headings
 * @param columns for a column's name, the file's heading or the column's number from 1; empty to leave it out
 * @param values for a column's name, what every row has where the file gives nothing
 */
public record Choices(
        String sheet, @Nullable Integer headerRow, Map<String, String> columns, Map<String, String> values)
        implements Serializable {
    public static final Choices NONE = new Choices("", null, Map.of(), Map.of());

    /** Null when nothing was typed. */
    public static @Nullable Integer headerRow(String typed) {
        if (!typed.strip().matches("\\d{0,7}")) {
            throw new BadInput("headerRow", "The row of the headings is a number, or 0 if there are none.");
        }
        return typed.isBlank() ? null : Integer.valueOf(typed.strip());
    }
}
