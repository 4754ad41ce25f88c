package org.greenline.guidelines.importing.pdf;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.importing.pdf.PdfColumns.Column;
import org.greenline.guidelines.importing.pdf.PdfPage.Piece;
import org.greenline.guidelines.importing.pdf.PdfPage.Strip;
import org.greenline.guidelines.importing.pdf.PdfTables.Row;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceLine.Gap;
import org.greenline.guidelines.importing.source.SourceLine.Look;
import org.greenline.guidelines.importing.source.SourceLine.Place;
import org.greenline.guidelines.importing.source.WhitespaceTables;
import org.greenline.guidelines.uploads.ImportLimits;

/** A PDF knows no paragraphs. This tells a wrapped line from a new one by the room above it and beside the last. */
final class PdfLines {
    private static final float SINGLE_SPACING = 1.2f;
    private static final float WIDEST_SPACING = 2.4f;
    private static final float PARAGRAPH_SPACING = 1.22f;

    private final List<SourceLine> lines = new ArrayList<>();
    private final float leading;

    private PdfLines(float leading) {
        this.leading = leading;
    }

    static List<SourceLine> of(List<PdfPage> pages) {
        PdfLines reader = new PdfLines(leading(pages));
        for (PdfPage page : pages) {
            PdfColumns.of(page).forEach(column -> reader.read(page, column));
        }
        ImportLimits.requireText(0, reader.lines.size());
        return WhitespaceTables.marked(reader.lines);
    }

    static SourceLine alone(Strip strip) {
        return new SourceLine(text(strip), Gap.PARAGRAPH, false, look(strip), new Place(0, strip.left(), 0, 0));
    }

    private void read(PdfPage page, Column column) {
        List<Strip> strips = column.strips();
        PdfTables tables = new PdfTables(strips, page.strokes());
        float margin = rightMargin(page, column);
        for (int i = 0; i < strips.size(); ) {
            Strip strip = strips.get(i);
            Gap gap = i == 0 ? Gap.PAGE : gap(strips.get(i - 1), strip, margin);
            Place place = new Place(
                    page.number(), strip.left() - column.shift(), strip.baseline(), page.height() - strip.baseline());
            Row row = tables.rowAt(i);
            SourceLine line = row.strips() == 0
                    ? new SourceLine(text(strip), gap, false, look(strip), place)
                    : new SourceLine(
                            String.join("\t", row.cells()), gap == Gap.WRAP ? Gap.LINE : gap, true, look(strip), place);
            if (!line.words().isEmpty()) {
                lines.add(line);
            }
            i += Math.max(1, row.strips());
        }
    }

    private Gap gap(Strip above, Strip strip, float margin) {
        if (Math.abs(above.size() - strip.size()) > 1.2f
                || strip.baseline() - above.baseline() > leading * PARAGRAPH_SPACING * strip.size()) {
            return Gap.PARAGRAPH;
        }
        Piece first = strip.pieces().get(0);
        int word = first.text().indexOf(' ') < 0
                ? first.text().length()
                : first.text().indexOf(' ');
        float needed = (first.right() - first.left()) * word / first.text().length() + 2 * strip.size();
        return above.right() + needed > margin ? Gap.WRAP : Gap.LINE;
    }

    /** Where the long lines end; a page of short ones is taken to have even margins. */
    private static float rightMargin(PdfPage page, Column column) {
        double[] ends = column.strips().stream()
                .filter(strip -> strip.pieces().size() < 3)
                .mapToDouble(Strip::right)
                .sorted()
                .toArray();
        double longest = ends.length == 0 ? 0 : ends[ends.length * 9 / 10];
        return (float) (column.half() ? longest : Math.max(longest, page.width() * 0.8));
    }

    /** The spacing of lines within a paragraph, measured where a line carries on a sentence. */
    private static float leading(List<PdfPage> pages) {
        List<Float> spacings = new ArrayList<>();
        for (PdfPage page : pages) {
            for (int i = 1; i < page.strips().size(); i++) {
                Strip strip = page.strips().get(i);
                float spacing = (strip.baseline() - page.strips().get(i - 1).baseline()) / strip.size();
                if (spacing > 1 && spacing < WIDEST_SPACING && text(strip).matches("\\p{Ll}{2,} .*")) {
                    spacings.add(spacing);
                }
            }
        }
        return spacings.isEmpty()
                ? SINGLE_SPACING
                : spacings.stream().sorted().toList().get(spacings.size() / 2);
    }

    private static String text(Strip strip) {
        return strip.pieces().stream().map(Piece::text).collect(joining("\t"));
    }

    private static Look look(Strip strip) {
        StringBuilder bold = new StringBuilder();
        for (Piece piece : strip.pieces()) {
            // A plain number may stand before a bold heading.
            boolean number = bold.isEmpty()
                    && strip.pieces().size() > 1
                    && WhitespaceTables.HANGING.matcher(piece.text()).matches();
            bold.append(number ? piece.text() : piece.bold()).append(' ');
            if (!number && piece.bold().length() < piece.text().length()) {
                break;
            }
        }
        return new Look(0, Math.round(strip.size() * 2) / 2f, bold.toString());
    }
}
