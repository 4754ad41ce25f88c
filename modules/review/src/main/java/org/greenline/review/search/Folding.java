package org.greenline.review.search;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reduces text to what a search compares: small letters with no accents, and plain quotes, dashes and spaces. */
public final class Folding {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** What Unicode does not take apart into a letter and its accent. */
    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("ß", "ss"),
            Map.entry("æ", "ae"),
            Map.entry("œ", "oe"),
            Map.entry("ø", "o"),
            Map.entry("đ", "d"),
            Map.entry("ł", "l"),
            Map.entry("ı", "i"),
            Map.entry("ς", "σ"),
            Map.entry("‘", "'"),
            Map.entry("’", "'"),
            Map.entry("“", "\""),
            Map.entry("”", "\""));

    private Folding() {}

    public static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int letter = text.codePointAt(at);
            append(folded, letter);
            at += Character.charCount(letter);
        }
        return folded.toString();
    }

    /** The folded words of a name, without its punctuation. */
    static List<String> words(String name) {
        return BETWEEN_WORDS
                .splitAsStream(fold(name).replace("'", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Where a stretch of the folded text stands in the text itself, with all the accents of its last letter. */
    static TextRange unfold(String text, TextRange span) {
        StringBuilder folded = new StringBuilder();
        int start = 0;
        for (int at = 0; at < text.length(); ) {
            int before = folded.length();
            int letter = text.codePointAt(at);
            append(folded, letter);
            if (before <= span.start()) {
                start = at;
            } else if (before >= span.end() && folded.length() > before) {
                return new TextRange(start, at);
            }
            at += Character.charCount(letter);
        }
        return new TextRange(start, text.length());
    }

    private static void append(StringBuilder folded, int letter) {
        if (letter < 128) {
            folded.append(letter < ' ' ? ' ' : Character.toLowerCase((char) letter));
        } else if (Character.getType(letter) == Character.DASH_PUNCTUATION) {
            folded.append('-');
        } else {
            String apart = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD);
            String bare = MARKS.matcher(apart).replaceAll("").toLowerCase(Locale.ROOT);
            folded.append(PLAIN.getOrDefault(bare, bare));
        }
    }
}
