package org.greenline.guidelines.importing.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.text.TextPosition;
import org.greenline.guidelines.importing.pdf.PdfPage.Piece;
import org.greenline.guidelines.importing.pdf.PdfPage.Strip;
import org.greenline.guidelines.importing.source.WhitespaceTables;

/** Gathers a page's letters into words and lines by where they stand. Distances are in parts of the font's size. */
final class PdfTextRuns {
    private static final Pattern BOLD = Pattern.compile("(?i)bold|black|heavy|demi|cmbx");
    private static final float SAME_LINE = 0.45f;
    private static final float WORD_SPACE = 0.15f;
    private static final float WIDE_SPACE = 1.0f;
    private static final float AFTER_NUMBER = 0.45f;
    private static final int BOLD_WEIGHT = 600;

    private PdfTextRuns() {}

    static List<Strip> of(List<TextPosition> letters) {
        List<Strip> strips = new ArrayList<>();
        List<TextPosition> level = new ArrayList<>();
        for (TextPosition letter : letters.stream()
                .sorted(Comparator.comparingDouble(TextPosition::getYDirAdj))
                .toList()) {
            if (!level.isEmpty()) {
                TextPosition middle = level.get(level.size() / 2);
                if (letter.getYDirAdj() - middle.getYDirAdj()
                        > SAME_LINE * Math.min(size(letter), size(middle) * 1.5f)) {
                    add(strips, level);
                    level.clear();
                }
            }
            level.add(letter);
        }
        add(strips, level);
        return strips;
    }

    private static void add(List<Strip> strips, List<TextPosition> level) {
        List<TextPosition> inked =
                level.stream().filter(letter -> !isSpace(letter)).toList();
        if (!inked.isEmpty()) {
            float size = inked.stream().map(PdfTextRuns::size).sorted().toList().get(inked.size() / 2);
            List<TextPosition> ordered = level.stream()
                    .sorted(Comparator.comparingDouble(TextPosition::getXDirAdj))
                    .toList();
            strips.add(
                    new Strip(pieces(ordered, size), inked.get(inked.size() / 2).getYDirAdj(), size));
        }
    }

    private static List<Piece> pieces(List<TextPosition> letters, float size) {
        List<Piece> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int boldEnd = 0;
        float left = 0;
        float right = 0;
        boolean spaced = false;
        for (TextPosition letter : letters) {
            if (isSpace(letter)) {
                spaced = true;
                continue;
            }
            float gap = letter.getXDirAdj() - right;
            boolean hanging = gap > AFTER_NUMBER * size
                    && pieces.isEmpty()
                    && WhitespaceTables.HANGING.matcher(text).matches();
            if (!text.isEmpty() && (hanging || gap > WIDE_SPACE * size)) {
                pieces.add(new Piece(text.toString(), text.substring(0, boldEnd), left, right));
                text.setLength(0);
                boldEnd = 0;
            }
            boolean leading = boldEnd == text.length();
            if (text.isEmpty()) {
                left = letter.getXDirAdj();
            } else if (gap > WORD_SPACE * size || (spaced && gap > WORD_SPACE * size / 3)) {
                text.append(' ');
            }
            text.append(letter.getUnicode());
            boldEnd = leading && isBold(letter.getFont()) ? text.length() : boldEnd;
            right = letter.getXDirAdj() + letter.getWidthDirAdj();
            spaced = false;
        }
        pieces.add(new Piece(text.toString(), text.substring(0, boldEnd), left, right));
        return pieces;
    }

    private static boolean isSpace(TextPosition letter) {
        return letter.getUnicode().isBlank() || letter.getUnicode().equals("\u00A0");
    }

    private static float size(TextPosition letter) {
        // Some fonts are scaled inside, and drawn at a nominal size of 1.
        float scaled = Math.abs(letter.getYScale());
        return scaled > 3 ? scaled : Math.max(letter.getHeightDir() * 1.5f, 6);
    }

    private static boolean isBold(PDFont font) {
        PDFontDescriptor described = font.getFontDescriptor();
        return BOLD.matcher(String.valueOf(font.getName())).find()
                || (described != null && described.getFontWeight() >= BOLD_WEIGHT);
    }
}
