package org.greenline.guidelines.importing.source;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a document, whatever its format.
 *
 * @param text with a tab wherever a wide space or a cell's edge divides it; a list item starts with {@link #BULLET}
 * @param row whether it is a row of a table
 */
public record SourceLine(String text, Gap gap, boolean row, Look look, Place place) {
    public static final String BULLET = "• ";

    private static final int LONGEST = 5_000;
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\u00AD\\u200B\\u2060\\uFEFF&&[^\\t\\n]]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\n]+");
    private static final Pattern LIGATURE = Pattern.compile("[\\uFB00-\\uFB06]");
    // Word's symbol fonts put their bullets in the private use area.
    private static final Pattern BULLETED =
            Pattern.compile("^(?:[•●○◦▪■□▫‣⁃∙·◆◇❖➢➤►✓✔\\p{Co}]\\s*|[-*+–]\\s+|o\\t)(?=\\S)");

    /** What lies between a line and the one before it. */
    public enum Gap {
        /** Nothing: the line before ran out of room. */
        WRAP,
        LINE,
        PARAGRAPH,
        /** A page break, which may have fallen anywhere. */
        PAGE
    }

    /**
     * How a line is set.
     *
     * @param heading the level that the file itself gives it as a heading, from 1; otherwise 0
     * @param size in points; 0 where the format has none
     * @param bold the part at its start that is in bold
     */
    public record Look(int heading, float size, String bold) {
        public static final Look PLAIN = new Look(0, 0, "");

        public Look {
            bold = tidy(bold).replace('\t', ' ').strip();
        }
    }

    /** In points from the page's edges; the last two are 0 where the format has no fixed pages. */
    public record Place(int page, float indent, float fromTop, float fromBottom) {}

    public SourceLine {
        text = row ? tidy(text) : BULLETED.matcher(tidy(text).strip()).replaceFirst(BULLET);
    }

    public static SourceLine plain(String text) {
        return new SourceLine(text, Gap.PARAGRAPH, false, Look.PLAIN, new Place(0, 0, 0, 0));
    }

    public SourceLine after(Gap other) {
        return new SourceLine(text, other, row, look, place);
    }

    public SourceLine asRow() {
        return new SourceLine(text, gap, true, look, place);
    }

    public List<String> cells() {
        return Arrays.stream(text.split("\t", -1)).map(String::strip).toList();
    }

    /** The text with single spaces for its tabs. */
    public String words() {
        return text.indexOf('\t') < 0
                ? text
                : SPACES.matcher(text.replace('\t', ' ')).replaceAll(" ").strip();
    }

    public boolean bulleted() {
        return text.startsWith(BULLET);
    }

    public boolean allBold() {
        return !look.bold().isEmpty() && look.bold().length() >= words().length() - 1;
    }

    /** Itself, unless it is far longer than a paragraph; then in parts, which no later step takes long over. */
    List<SourceLine> inParts() {
        List<SourceLine> parts = new ArrayList<>();
        int start = 0;
        while (text.length() - start > LONGEST) {
            int end = start + LONGEST;
            int space = text.substring(start, end).lastIndexOf(' ');
            end = space > LONGEST / 2 ? start + space : end;
            parts.add(part(start, end));
            start = end;
        }
        parts.add(start == 0 ? this : part(start, text.length()));
        return parts;
    }

    private SourceLine part(int start, int end) {
        return new SourceLine(text.substring(start, end), start == 0 ? gap : Gap.WRAP, false, Look.PLAIN, place);
    }

    private static String tidy(String raw) {
        if (!raw.contains("  ") && raw.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return raw;
        }
        String spelled =
                LIGATURE.matcher(raw).replaceAll(joined -> Normalizer.normalize(joined.group(), Normalizer.Form.NFKC));
        String composed = Normalizer.normalize(UNSEEN.matcher(spelled).replaceAll(""), Normalizer.Form.NFC);
        return SPACES.matcher(composed).replaceAll(" ");
    }
}
