package org.greenline.tables;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.kernel.BadInput;
import org.greenline.tables.files.Grid;
import org.greenline.tables.files.Grid.Line;
import org.greenline.tables.files.TableFile;
import org.jspecify.annotations.Nullable;

/** Where a table starts in a file. The row with the most known headings settles the sheet and the separator too. */
record HeaderRow(Grid grid, Line line) {
    private static final int SEARCHED_ROWS = 30;

    static HeaderRow find(Template template, TableFile file, Choices choices) {
        List<Grid> grids = file.grids().stream()
                .filter(grid -> choices.sheet().isEmpty() || grid.name().equalsIgnoreCase(choices.sheet()))
                .toList();
        if (grids.isEmpty() && !choices.sheet().isEmpty()) {
            throw new BadInput("sheet", "The file has no sheet called " + choices.sheet() + ".");
        }
        if (grids.size() == 1 && grids.get(0).origin() == Grid.Origin.FEATURES) {
            return new HeaderRow(grids.get(0), grids.get(0).top(1).get(0));
        }
        Integer row = choices.headerRow();
        Comparator<HeaderRow> fit = comparingLong((HeaderRow header) -> header.known(template))
                .thenComparing(
                        comparing(header -> Column.key(header.grid.name()).equals(Column.key(template.name()))))
                .thenComparingLong(header -> header.line.filled());
        HeaderRow best = grids.stream()
                .flatMap(grid -> candidates(grid, row))
                .max(fit)
                .orElseThrow(() -> row == null || row == 0
                        ? new BadInput("file", "The file has no rows that can be read.")
                        : new BadInput(
                                "headerRow",
                                "Row %d is empty, or is not among the first %d.".formatted(row, SEARCHED_ROWS)));
        return row != null && row == 0 ? best.withNoHeadings() : best;
    }

    private static Stream<HeaderRow> candidates(Grid grid, @Nullable Integer row) {
        return grid.top(SEARCHED_ROWS).stream()
                .filter(line -> row == null || row == 0 || line.number() == row)
                .map(line -> new HeaderRow(grid, line));
    }

    private HeaderRow withNoHeadings() {
        return new HeaderRow(
                grid, new Line(0, line.cells().stream().map(cell -> "").toList()));
    }

    private long known(Template template) {
        Set<String> keys = line.cells().stream().map(Column::key).collect(toSet());
        return template.columns().stream()
                .filter(column -> column.headings().stream().map(Column::key).anyMatch(keys::contains))
                .count();
    }
}
