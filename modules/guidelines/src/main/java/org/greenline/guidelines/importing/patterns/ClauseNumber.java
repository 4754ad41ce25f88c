package org.greenline.guidelines.importing.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.guidelines.importing.source.SourceLine;

/**
 * What looks like a clause's number at the start of a line. Whether it is one depends on the numbers around it.
 *
 * @param readings usually one; "I." may be the ninth letter or the first Roman numeral
 * @param rest the line after it
 */
public record ClauseNumber(String label, List<NumberingPosition> readings, String rest) {
    private static final Pattern DECIMAL = Pattern.compile(
            "(?:§ ?)?((?:([A-Z])|\\d{1,5})(?:\\.\\d{1,3}){1,7})(?:[.):]?(?:\\s+|$)|\\.?(?=\\p{Lu}\\p{L}{3}))(.*)");
    private static final Pattern LISTED =
            Pattern.compile("(\\()?(\\d{1,3}|[A-Za-z]{1,6})([.)])(?:\\s+|$|(?=\\p{Lu}\\p{Ll}{2}))(.*)");
    private static final Pattern NAMED = Pattern.compile(
            "((?i:appendix|attachment|annex|exhibit|addendum|article|section|chapter|part)) #?([A-Z]|[IVX]{1,5}|\\d{1,3}(?:\\.\\d{1,3}){0,3})(?:$|( ?[.:–—-]\\s*|\\s+)(.*))");
    private static final Pattern BARE = Pattern.compile("(\\d{1,2})\\s+(\\p{Lu}.*)");
    private static final List<String> UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
    private static final Pattern ROMAN = Pattern.compile("(x{0,3})(ix|iv|v?i{0,3})");

    public static Optional<ClauseNumber> of(SourceLine line) {
        String text = line.text().strip();
        Matcher decimal = DECIMAL.matcher(line.bulleted() ? text.substring(SourceLine.BULLET.length()) : text);
        if (decimal.matches()) {
            boolean lettered = decimal.group(2) != null;
            List<Integer> path = Arrays.stream(decimal.group(1).split("\\.", -1))
                    .map(part -> Character.isLetter(part.charAt(0)) ? part.charAt(0) - 'A' + 1 : Integer.parseInt(part))
                    .toList();
            return Optional.of(new ClauseNumber(
                    decimal.group(1),
                    List.of(new NumberingPosition(lettered ? "A." : NumberingPosition.DECIMAL, path)),
                    decimal.group(3)));
        }
        return listed(text).or(() -> named(text)).or(() -> bare(line));
    }

    public boolean isDecimal() {
        return readings.get(0).path().size() > 1;
    }

    /** Such as "Appendix B" or "Article 4". */
    public boolean isNamed() {
        return label.contains(" ");
    }

    public boolean isAppendix() {
        return isNamed() && !label.matches("(?i)(article|section|chapter|part) .*");
    }

    private static Optional<ClauseNumber> listed(String text) {
        Matcher listed = LISTED.matcher(text);
        if (!listed.matches()) {
            return Optional.empty();
        }
        boolean bracketed = listed.group(1) != null;
        List<NumberingPosition> readings = readings(listed.group(2), bracketed ? "()" : listed.group(3));
        return readings.isEmpty() || (bracketed && listed.group(3).equals("."))
                ? Optional.empty()
                : Optional.of(new ClauseNumber(
                        bracketed ? "(" + listed.group(2) + ")" : listed.group(2), readings, listed.group(4)));
    }

    private static Optional<ClauseNumber> named(String text) {
        Matcher named = NAMED.matcher(text);
        if (!named.matches() || LineKinds.startsSmall(text)) {
            return Optional.empty();
        }
        String rest = named.group(4) == null ? "" : named.group(4);
        // "Appendix B lists the rates" and "Section 4." belong to sentences.
        boolean sentence = named.group(3) != null
                && (named.group(3).isBlank()
                        ? !LineKinds.couldHead(rest)
                        : LineKinds.startsSmall(rest) || rest.matches("\\d.*"));
        if (sentence) {
            return Optional.empty();
        }
        String word = named.group(1).toLowerCase(Locale.ROOT);
        List<NumberingPosition> readings = named.group(2).contains(".")
                ? List.of(new NumberingPosition(
                        NumberingPosition.DECIMAL,
                        Arrays.stream(named.group(2).split("\\.", -1))
                                .map(Integer::valueOf)
                                .toList()))
                : readings(named.group(2), word);
        String label = Character.toUpperCase(word.charAt(0)) + word.substring(1) + " " + named.group(2);
        return readings.isEmpty() ? Optional.empty() : Optional.of(new ClauseNumber(label, readings, rest));
    }

    /** A number with no stop after it counts only before a heading. */
    private static Optional<ClauseNumber> bare(SourceLine line) {
        Matcher bare = BARE.matcher(line.text());
        boolean heading = bare.matches()
                && !line.row()
                && LineKinds.couldHead(bare.group(2))
                && (line.look().heading() > 0 || line.allBold() || LineKinds.isSectionName(bare.group(2)));
        return heading
                ? Optional.of(new ClauseNumber(bare.group(1), readings(bare.group(1), "."), bare.group(2)))
                : Optional.empty();
    }

    private static List<NumberingPosition> readings(String sign, String punctuation) {
        if (Character.isDigit(sign.charAt(0))) {
            return List.of(new NumberingPosition("1" + punctuation, List.of(Integer.valueOf(sign))));
        }
        String small = sign.toLowerCase(Locale.ROOT);
        boolean capital = !small.equals(sign);
        List<NumberingPosition> readings = new ArrayList<>();
        if (capital && !sign.equals(sign.toUpperCase(Locale.ROOT))) {
            return readings;
        }
        Matcher roman = ROMAN.matcher(small);
        if (roman.matches()) {
            readings.add(new NumberingPosition(
                    (capital ? "I" : "i") + punctuation,
                    List.of(10 * roman.group(1).length() + UNITS.indexOf(roman.group(2)))));
        }
        if (small.length() <= 2 && small.charAt(0) == small.charAt(small.length() - 1)) {
            readings.add(new NumberingPosition(
                    (capital ? "A" : "a") + punctuation,
                    List.of(26 * (small.length() - 1) + small.charAt(0) - 'a' + 1)));
        }
        return readings;
    }
}
