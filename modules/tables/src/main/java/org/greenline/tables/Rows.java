package org.greenline.tables;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Refusal;
import org.greenline.tables.files.Grid;
import org.greenline.tables.files.Grid.Line;
import org.greenline.tables.files.TableFile;
import org.jspecify.annotations.Nullable;

/** One pass over a file: hands its rows to a table, and keeps what the table says of them. */
public final class Rows {
    public static final int LISTED = 200;
    private static final int LONGEST_HEADING = 60;
    private static final int LONGEST_DETAIL = 600;

    private final Template template;
    private final HeaderRow header;
    private final ColumnMapping mapping;
    private final List<String> sheets;
    private final List<String> faults;
    private final List<String> warnings;
    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    private final List<Report.Entry> entries = new ArrayList<>();
    private final Map<Object, Row> firstWithKey = new HashMap<>();
    private long read;
    private @Nullable Long draft;

    public Rows(Template template, TableFile file, Choices choices) {
        this.template = template;
        header = HeaderRow.find(template, file, choices);
        mapping = new ColumnMapping(template, header.line(), choices);
        sheets = file.grids().stream()
                .filter(grid -> !grid.name().isEmpty() && !grid.text().isBlank())
                .map(Grid::name)
                .toList();
        faults = new ArrayList<>(mapping.faults());
        warnings = new ArrayList<>(file.warnings());
        if (sheets.size() > 1) {
            warn("Only the sheet “%s” was read, of %d.".formatted(header.grid().name(), sheets.size()));
        }
    }

    /** Where a file lacks a column, what is held stays as it is. An empty cell clears it. */
    public boolean has(Column column) {
        return mapping.has(column);
    }

    /** A refusal that the reader throws is that row's error, and the next row is still read. */
    public void each(Consumer<Row> reader) {
        if (!faults.isEmpty()) {
            return;
        }
        header.grid().forEach(line -> {
            if (line.number() > header.line().number()) {
                hand(line, reader);
            }
        });
        if (read == 0) {
            fault("The file has no rows under its headings.");
        }
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public void fault(String fault) {
        faults.add(fault);
    }

    public void removed(String subject) {
        enter(0, Outcome.REMOVED, subject, "It is not in the file.");
    }

    public void wentInto(long draftId) {
        draft = draftId;
    }

    public Report report() {
        Map<Outcome, Long> all = new EnumMap<>(Outcome.class);
        for (Outcome outcome : Outcome.values()) {
            all.put(outcome, counts.getOrDefault(outcome, 0L));
        }
        return new Report(
                new Report.Layout(
                        header.grid().origin(),
                        sheets,
                        header.grid().name(),
                        header.line().number(),
                        header.line().cells().stream()
                                .map(heading -> StringUtils.abbreviate(heading, LONGEST_HEADING))
                                .toList(),
                        mapping.numbers()),
                all,
                List.copyOf(faults),
                List.copyOf(warnings),
                entries.stream()
                        .sorted(comparing(Report.Entry::outcome).thenComparingLong(Report.Entry::row))
                        .toList(),
                draft);
    }

    List<Column> columns() {
        return template.columns();
    }

    String cell(Line line, Column column) {
        return mapping.cell(line, column);
    }

    @Nullable
    Row claim(Object key, Row row) {
        return firstWithKey.putIfAbsent(key, row);
    }

    void enter(long row, Outcome outcome, String subject, String detail) {
        if (counts.merge(outcome, 1L, Long::sum) <= LISTED && outcome != Outcome.UNCHANGED) {
            entries.add(new Report.Entry(row, outcome, subject, StringUtils.abbreviate(detail, LONGEST_DETAIL)));
        }
    }

    private void hand(Line line, Consumer<Row> reader) {
        if (++read > template.mostRows()) {
            throw new BadInput("file", "The file has more than the limit of %,d rows.".formatted(template.mostRows()));
        }
        Row row = new Row(this, line);
        if (line.cells().equals(header.line().cells())) {
            row.skip("", "It repeats the headings.");
        } else if (spills(line)) {
            row.fail("It has more cells than there are headings. Put quotation marks round a value that has the"
                    + " separator in it, such as a decimal comma.");
        } else {
            try {
                reader.accept(row);
            } catch (Refusal refusal) {
                row.fail(String.valueOf(refusal.getMessage()));
            }
        }
    }

    /** In a workbook, a remark beside the table shifts nothing. */
    private boolean spills(Line line) {
        int width = header.line().cells().size();
        return header.grid().origin() == Grid.Origin.TEXT
                && line.cells().size() > width
                && line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
    }
}
