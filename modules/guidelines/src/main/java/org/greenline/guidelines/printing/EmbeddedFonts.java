package org.greenline.guidelines.printing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts that every printout embeds, so that it looks the same on any machine. */
final class EmbeddedFonts {
    static final String FAMILY = "Manual";
    static final String REGULAR = "DejaVuSans";
    static final String BOLD = "DejaVuSans-Bold";

    private static final BitSet DRAWN = drawn();

    private EmbeddedFonts() {}

    static InputStream open(String face) {
        return Objects.requireNonNull(
                EmbeddedFonts.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + face + ".ttf"));
    }

    /** A character that the fonts lack is printed as its code, which can be looked up, and never as a blank. */
    static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEachOrdered(c -> {
            if (DRAWN.get(c)) {
                printable.appendCodePoint(c);
            } else {
                printable.append(Character.isWhitespace(c) ? " " : "[U+%04X]".formatted(c));
            }
        });
        return printable.toString();
    }

    private static BitSet drawn() {
        try (InputStream file = open(REGULAR);
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            BitSet drawn = new BitSet();
            for (int c = ' '; c <= Character.MAX_CODE_POINT; c++) {
                drawn.set(c, glyphs.getGlyphId(c) != 0);
            }
            return drawn;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
