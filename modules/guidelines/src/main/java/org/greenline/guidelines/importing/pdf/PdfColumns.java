package org.greenline.guidelines.importing.pdf;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.importing.pdf.PdfPage.Piece;
import org.greenline.guidelines.importing.pdf.PdfPage.Strip;

/** Puts a page in reading order where part of it is set in two columns. */
final class PdfColumns {
    private static final int FEWEST_FULL_LINES = 4;
    private static final float FULL_LINE = 0.27f;
    private static final float APART = 2.6f;

    /**
     * @param shift how far it stands to the right of the page's first column
     * @param half whether it is one of two
     */
    record Column(List<Strip> strips, float shift, boolean half) {}

    private PdfColumns() {}

    static List<Column> of(PdfPage page) {
        List<Strip> strips = page.strips();
        PdfTables tables = new PdfTables(strips, page.strokes());
        float gutter = page.width() / 2;
        int bestStart = 0;
        int bestEnd = 0;
        for (int start = 0, end = 0; start < strips.size(); start = ++end) {
            while (end < strips.size() && !crosses(strips.get(end), gutter) && !tables.isRuled(strips.get(end))) {
                end++;
            }
            if (end - start > bestEnd - bestStart) {
                bestStart = start;
                bestEnd = end;
            }
        }
        // A header or footer in two parts stands apart from the columns.
        while (bestEnd - bestStart > 1 && bestStart < 3 && apart(strips, bestStart + 1)) {
            bestStart++;
        }
        while (bestEnd - bestStart > 1 && bestEnd > strips.size() - 3 && apart(strips, bestEnd - 1)) {
            bestEnd--;
        }
        List<Strip> left = side(strips.subList(bestStart, bestEnd), gutter, true);
        List<Strip> right = side(strips.subList(bestStart, bestEnd), gutter, false);
        if (!isProse(left, page) || !isProse(right, page)) {
            return List.of(new Column(strips, 0, false));
        }
        return List.of(
                new Column(strips.subList(0, bestStart), 0, false),
                new Column(left, 0, true),
                new Column(right, edge(right) - edge(left), true),
                new Column(strips.subList(bestEnd, strips.size()), 0, false));
    }

    private static boolean apart(List<Strip> strips, int second) {
        return strips.get(second).baseline() - strips.get(second - 1).baseline()
                > APART * strips.get(second).size();
    }

    private static boolean crosses(Strip strip, float gutter) {
        return strip.pieces().stream().anyMatch(piece -> piece.left() < gutter && piece.right() > gutter);
    }

    private static boolean isProse(List<Strip> side, PdfPage page) {
        long full = side.stream()
                .filter(strip -> strip.pieces().stream()
                        .anyMatch(piece -> piece.right() - piece.left() > FULL_LINE * page.width()))
                .count();
        return full >= FEWEST_FULL_LINES && full * 3 > side.size();
    }

    private static List<Strip> side(List<Strip> strips, float gutter, boolean left) {
        List<Strip> side = new ArrayList<>();
        for (Strip strip : strips) {
            List<Piece> pieces = strip.pieces().stream()
                    .filter(piece -> (piece.left() < gutter) == left)
                    .toList();
            if (!pieces.isEmpty()) {
                side.add(strip.with(pieces));
            }
        }
        return side;
    }

    private static float edge(List<Strip> side) {
        return (float) side.stream().mapToDouble(Strip::left).min().orElse(0);
    }
}
