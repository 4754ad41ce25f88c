package org.greenline.guidelines.printing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.guidelines.comparison.Line;

/** Chooses type small enough that each column of a table holds its longest word whole. */
final class TableFit {
    // In points, as printout.css has them.
    private static final double PAGE = 496;
    private static final double INDENT = 18;
    private static final double USUAL = 8.5;
    private static final double SMALLEST = 4;

    /** In ems: a cell's padding and borders, and a bold capital of average width. */
    private static final double PADDING = 1.2;

    private static final double LETTER = 0.7;

    private TableFit() {}

    static String style(List<Line> rows, int depth) {
        Map<Integer, Integer> longest = new HashMap<>();
        for (Line row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                int letters = row.cells().get(column).stream()
                        .flatMap(span ->
                                Stream.of(EmbeddedFonts.printable(span.text()).split(" ")))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
                longest.merge(column, letters, Math::max);
            }
        }
        double ems = longest.values().stream()
                .mapToDouble(letters -> letters * LETTER + PADDING)
                .sum();
        double size = Math.min(USUAL, (PAGE - depth * INDENT) / ems);
        // A broken word is better than one that runs off the paper.
        return size < SMALLEST
                ? "font-size: 6pt; table-layout: fixed; word-wrap: break-word"
                : String.format(Locale.ROOT, "font-size: %.2fpt", size);
    }
}
