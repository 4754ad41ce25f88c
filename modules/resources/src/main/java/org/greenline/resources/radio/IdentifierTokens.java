package org.greenline.resources.radio;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An identifier taken apart, in capitals, before any rule gives it meaning. "Truck one entry" is TRUCK, 1 and ENTRY.
 * Each part is empty when it was not said.
 *
 * @param word the words before the number, apart by single spaces
 * @param number in digits, after the agency's letter where it has one
 * @param tail whatever follows the number
 */
public record IdentifierTokens(String word, String number, String tail) {
    /** No identifier, even spoken digit by digit, is longer. */
    public static final int LIMIT = 80;

    private static final Pattern READABLE = Pattern.compile("[A-Z0-9\\s\\p{Z}\\p{Pd}\\p{Pi}\\p{Pf}_.,:#/'\"]*");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("0|[1-9]\\d{0,5}");
    private static final Pattern SIGNS = Pattern.compile("[^A-Z0-9]");
    private static final Pattern TOKEN = Pattern.compile("[A-Z]+|[0-9]+");

    private static final List<String> PHONETIC = List.of("""
            ALPHA BRAVO CHARLIE DELTA ECHO FOXTROT GOLF HOTEL INDIA JULIET KILO LIMA MIKE NOVEMBER OSCAR PAPA QUEBEC \
            ROMEO SIERRA TANGO UNIFORM VICTOR WHISKEY XRAY YANKEE ZULU""".split(" "));

    /** Nothing is heard in a text that is too long or has signs that no identifier has. */
    static IdentifierTokens of(String text) {
        if (text.length() > LIMIT) {
            return new IdentifierTokens("", "", "");
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        List<String> tokens = READABLE.matcher(plain).matches()
                ? TOKEN.matcher(plain).results().map(MatchResult::group).toList()
                : List.of();
        int start = 0;
        while (start < tokens.size() && !NumberWords.starts(tokens.get(start))) {
            start++;
        }
        int end = NumberWords.end(tokens, start);
        return new IdentifierTokens(
                String.join(" ", tokens.subList(0, start)),
                NumberWords.digits(tokens.subList(start, end)),
                String.join(" ", tokens.subList(end, tokens.size())));
    }

    /** Letters and digits alone, so that "Water Tender" and "watertender" are one word. */
    public static String key(String word) {
        return SIGNS.matcher(word.toUpperCase(Locale.ROOT)).replaceAll("");
    }

    boolean isEmpty() {
        return word.isEmpty() && number.isEmpty();
    }

    /** The tail, with words of the phonetic alphabet as their letters. */
    public String letters() {
        List<String> said = List.of(tail.replace("X RAY", "XRAY").split(" ", -1));
        return PHONETIC.containsAll(said)
                ? said.stream().map(it -> it.substring(0, 1)).collect(joining())
                : tail;
    }

    /** The number without an agency's letter. */
    public String digits() {
        return number.replaceAll("\\D", "");
    }

    /** The number's value; -1 where it has a letter, a leading zero or more digits than any scheme. */
    public int value() {
        return PLAIN_NUMBER.matcher(number).matches() ? Integer.parseInt(number) : -1;
    }

    IdentifierTokens withWord(String other) {
        return new IdentifierTokens(other, number, tail);
    }

    IdentifierTokens withNumber(String other) {
        return new IdentifierTokens(word, other, tail);
    }
}
