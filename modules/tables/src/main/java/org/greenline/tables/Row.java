package org.greenline.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.tables.files.Grid.Line;
import org.jspecify.annotations.Nullable;

/** A row of a file. A table reads its cells, then says once what becomes of it. */
public final class Row {
    private static final int LONGEST_CODE = 100;
    private static final int LONGEST_SHOWN = 120;

    private final Rows rows;
    private final Line line;
    private final List<String> remarks = new ArrayList<>();

    Row(Rows rows, Line line) {
        this.rows = rows;
        this.line = line;
    }

    public long number() {
        return line.number();
    }

    public boolean has(Column column) {
        return rows.has(column);
    }

    /** As the file has it, line breaks and all. */
    public String cell(Column column) {
        return CellValues.sound(column, rows.cell(line, column));
    }

    /** One line. Only a column that is not required may be empty. */
    public String text(Column column, int limit) {
        return column.required()
                ? TypedText.required(column.name(), "The " + column.name(), cell(column), limit)
                : optionalText(column, limit);
    }

    public String optionalText(Column column, int limit) {
        return TypedText.line(column.name(), "The " + column.name(), cell(column), limit);
    }

    /** Text that a spreadsheet may have taken for a number or a date. */
    public String code(Column column) {
        return CellValues.code(column, text(column, LONGEST_CODE));
    }

    public String optionalCode(Column column) {
        return CellValues.code(column, optionalText(column, LONGEST_CODE));
    }

    public @Nullable Integer whole(Column column, int least, int most) {
        return CellValues.whole(column, code(column), least, most);
    }

    /** False when empty. */
    public boolean flag(Column column) {
        return CellValues.flag(column, text(column, LONGEST_CODE));
    }

    /** Null when both cells are empty. */
    public @Nullable Position position(Column lat, Column lon) {
        String north = cell(lat);
        String east = cell(lon);
        return north.isEmpty() && east.isEmpty() ? null : CellValues.position(lat, north, lon, east);
    }

    public Position requiredPosition(Column lat, Column lon) {
        return CellValues.position(lat, cell(lat), lon, cell(lon));
    }

    /** Whether an earlier row had this key. If it said the same, this one is skipped; if not, it is refused. */
    public boolean repeats(Object key, String subject) {
        Row first = rows.claim(key, this);
        if (first == null) {
            return false;
        }
        for (Column column : rows.columns()) {
            if (!cell(column).equalsIgnoreCase(rows.cell(first.line, column))) {
                throw new BadInput(
                        column.name(),
                        "Row %d is %s too, with a different %s. Keep one of them."
                                .formatted(first.number(), subject, column.name()));
            }
        }
        skip(subject, "It is a duplicate of row " + first.number() + ".");
        return true;
    }

    /** Something assumed, which the preview shows if the row changes anything. */
    public void remark(String remark) {
        remarks.add(remark);
    }

    public void skip(String subject, String why) {
        enter(Outcome.SKIPPED, subject, why);
    }

    public void fail(String why) {
        enter(Outcome.ERROR, "", why);
    }

    /**
     * Compares the row's cells as they are exported now and as they would be. Returns whether there is anything to
     * write.
     *
     * @param before null for something new
     */
    public boolean settle(String subject, @Nullable List<?> before, List<?> after) {
        if (after.equals(before)) {
            enter(Outcome.UNCHANGED, subject, "");
            return false;
        }
        remarks.add(0, describe(before, after));
        enter(before == null ? Outcome.ADDED : Outcome.CHANGED, subject, String.join(" ", remarks));
        return true;
    }

    public void enter(Outcome outcome, String subject, String detail) {
        rows.enter(number(), outcome, subject, detail);
    }

    private String describe(@Nullable List<?> before, List<?> after) {
        return IntStream.range(0, after.size())
                .filter(i -> !after.get(i).equals(before == null ? "" : before.get(i)))
                .mapToObj(i -> rows.columns().get(i).name() + " " + (before == null ? "" : shown(before.get(i)) + " → ")
                        + shown(after.get(i)))
                .collect(joining("; ", "", "."));
    }

    private static String shown(Object cell) {
        String text = cell.toString();
        return text.isEmpty()
                ? "(none)"
                : text.length() > LONGEST_SHOWN ? "(%,d characters)".formatted(text.length()) : text;
    }
}
