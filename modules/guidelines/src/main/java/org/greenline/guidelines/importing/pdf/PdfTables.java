package org.greenline.guidelines.importing.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.guidelines.importing.pdf.PdfPage.Piece;
import org.greenline.guidelines.importing.pdf.PdfPage.Strip;
import org.greenline.guidelines.importing.pdf.PdfPage.Stroke;
import org.greenline.guidelines.importing.source.WhitespaceTables;

/** Finds the rows of a page's tables, whose cells may each run over several lines. */
final class PdfTables {
    private static final float SLACK = 3;
    private static final int DEEPEST_ROW = 12;
    private static final int LONGEST_HEAD = 6;

    /** @param strips how many lines of the page it takes; none where there is no row */
    record Row(List<String> cells, int strips) {
        static final Row NONE = new Row(List.of(), 0);
    }

    private final List<Strip> strips;
    private final List<Stroke> strokes;

    PdfTables(List<Strip> strips, List<Stroke> strokes) {
        this.strips = strips;
        this.strokes = strokes;
    }

    Row rowAt(int first) {
        List<Float> borders = borders(strips.get(first));
        return borders.size() > 2 ? ruled(first, borders) : aligned(first);
    }

    boolean isRuled(Strip strip) {
        return borders(strip).size() > 2;
    }

    private Row ruled(int first, List<Float> borders) {
        int start = first;
        while (start > 0 && sameBox(strips.get(start - 1), strips.get(start))) {
            start--;
        }
        int end = first + 1;
        while (end < strips.size() && sameBox(strips.get(end - 1), strips.get(end))) {
            end++;
        }
        List<Strip> box = strips.subList(start, end);
        // A box that holds whole clauses is the page's layout, not a table.
        boolean layout = box.size() > DEEPEST_ROW
                || (box.size() > 1
                        && box.stream().filter(PdfTables::opensAClause).count() > 1);
        if (layout || start < first) {
            return Row.NONE;
        }
        return new Row(cells(box, borders.subList(0, borders.size() - 1)), box.size());
    }

    /** With no borders, a line belongs to the row above while it leaves the first column empty. */
    private Row aligned(int first) {
        Strip head = strips.get(first);
        List<Float> columns = head.pieces().stream().map(Piece::left).toList();
        String opening = head.pieces().get(0).text();
        if (columns.size() < 2 || WhitespaceTables.HANGING.matcher(opening).matches() || opening.endsWith(":")) {
            return Row.NONE;
        }
        int end = first + 1;
        while (end < strips.size()
                && end - first < LONGEST_HEAD
                && runsOn(strips.get(end - 1), strips.get(end), columns)) {
            end++;
        }
        return end == first + 1 ? Row.NONE : new Row(cells(strips.subList(first, end), columns), end - first);
    }

    private static boolean runsOn(Strip above, Strip strip, List<Float> columns) {
        return strip.baseline() - above.baseline() < strip.size() * 1.45f
                && !opensAClause(strip)
                && strip.pieces().stream()
                        .allMatch(piece ->
                                columns.stream().skip(1).anyMatch(left -> Math.abs(left - piece.left()) < SLACK));
    }

    private static boolean opensAClause(Strip strip) {
        return strip.pieces().stream()
                .anyMatch(piece -> piece.text().matches("(\\p{Alnum}{1,3}\\.|\\d+\\.\\d[.\\d]*)( \\p{Lu}.*)?"));
    }

    private static List<String> cells(List<Strip> lines, List<Float> lefts) {
        List<StringBuilder> cells =
                lefts.stream().map(left -> new StringBuilder()).toList();
        for (Strip strip : lines) {
            for (Piece piece : strip.pieces()) {
                // Narrow padding can put two cells in one piece, so each word is placed by itself.
                float step = (piece.right() - piece.left()) / piece.text().length();
                int at = 0;
                for (String word : piece.text().split(" ", -1)) {
                    float middle = piece.left() + step * (at + word.length() / 2f);
                    int column = IntStream.range(0, lefts.size())
                            .filter(i -> lefts.get(i) <= middle)
                            .max()
                            .orElse(0);
                    cells.get(column).append(word).append(' ');
                    at += word.length() + 1;
                }
            }
        }
        return cells.stream().map(cell -> cell.toString().strip()).toList();
    }

    private boolean sameBox(Strip above, Strip below) {
        List<Float> borders = borders(above);
        return borders.size() == borders(below).size()
                && strokes.stream()
                        .noneMatch(stroke -> !stroke.upright()
                                && stroke.top() > above.baseline()
                                && stroke.top() < below.baseline()
                                && stroke.right() - stroke.left() > SLACK
                                // An underline stops short of the borders.
                                && borders.stream().anyMatch(x -> Math.abs(x - stroke.left()) < SLACK));
    }

    private List<Float> borders(Strip strip) {
        float middle = strip.baseline() - strip.size() / 3;
        List<Float> borders = new ArrayList<>();
        strokes.stream()
                .filter(stroke -> stroke.upright() && stroke.top() < middle && stroke.bottom() > middle)
                .filter(stroke -> stroke.bottom() - stroke.top() > strip.size() * 0.9f)
                .map(Stroke::left)
                .sorted()
                .forEachOrdered(x -> {
                    if (borders.isEmpty() || x - borders.get(borders.size() - 1) > 3 * SLACK) {
                        borders.add(x);
                    }
                });
        return borders;
    }
}
