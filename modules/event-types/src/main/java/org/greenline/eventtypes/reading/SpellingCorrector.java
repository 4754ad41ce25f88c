package org.greenline.eventtypes.reading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the vocabulary's word behind a slip of the fingers. The shorter the word, the less is forgiven, because short
 * words that differ by a letter are mostly different words: tire, wire, fire.
 */
final class SpellingCorrector {
    private static final int SHORTEST = 4;
    private static final int SHORTEST_HALF = 3;
    private static final int ANY_SLIP_FROM = 6;
    private static final int TWO_SLIPS_FROM = 8;
    private static final int LONGEST = 24;
    private static final int MOST_REMEMBERED = 20_000;
    private static final Pattern SILENT = Pattern.compile("(?<=.)[in]++(?=g$)|(?<=.)[aeiou]|(.)(?=\\1)|c(?=k)");
    private static final Pattern VOWEL = Pattern.compile("[aeiou]");
    private static final List<String> KEYBOARD = List.of("qwertyuiop", "asdfghjkl", "zxcvbnm");

    private final NavigableSet<String> words;
    private final Map<String, Integer> uses;
    private final Map<String, List<String>> corrected = new ConcurrentHashMap<>();

    /** @param uses how many phrases have each word; of two words equally near, the commoner is meant */
    SpellingCorrector(Map<String, Integer> uses) {
        this.words = new TreeSet<>(uses.keySet());
        this.uses = uses;
    }

    /** What was meant: one word, two that were run together, or the typed word itself. */
    List<String> correct(String typed) {
        if (typed.length() < SHORTEST
                || typed.length() > LONGEST
                || !typed.chars().allMatch(Character::isLetter)) {
            return List.of(typed);
        }
        // The call form asks about the same words again at each keystroke.
        if (corrected.size() > MOST_REMEMBERED) {
            corrected.clear();
        }
        return corrected.computeIfAbsent(typed, this::search);
    }

    private List<String> search(String typed) {
        return withoutVowels(typed)
                .or(() -> typed.endsWith("s") && typed.length() >= ANY_SLIP_FROM
                        ? withoutVowels(typed.substring(0, typed.length() - 1))
                        : Optional.empty())
                .or(() -> within(1, typed))
                .or(() -> falseStart(typed))
                .map(List::of)
                .or(() -> runTogether(typed))
                .or(() -> cutShort(typed).map(List::of))
                .or(() -> typed.length() < TWO_SLIPS_FROM
                        ? Optional.empty()
                        : within(2, typed).map(List::of))
                .orElse(List.of(typed));
    }

    private Optional<String> within(int slips, String typed) {
        // People seldom miss the start of a word, and trusting it rules out most false friends.
        return startingWith(typed.substring(0, slips == 1 ? 1 : 3)).stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= slips)
                .filter(word -> word.length() >= SHORTEST || letters(word).equals(letters(typed)))
                .filter(word -> differByAtMost(slips, typed, word))
                .filter(word -> typed.length() >= ANY_SLIP_FROM || isShortSlip(typed, word))
                .max(Comparator.comparing((String word) -> letters(word).equals(letters(typed)))
                        .thenComparing(word -> word.length() > typed.length())
                        .thenComparingInt(word -> uses.getOrDefault(word, 0)));
    }

    /** Shorthand made up on the spot, by leaving out vowels and doubled letters: "trnsfrmr", "drvwy". */
    private Optional<String> withoutVowels(String typed) {
        String consonants = consonants(typed);
        if (consonants.length() < SHORTEST_HALF
                || VOWEL.matcher(typed.substring(1)).results().count() > typed.length() / 4) {
            return Optional.empty();
        }
        return startingWith(typed.substring(0, 1)).stream()
                .filter(word -> word.length() > typed.length()
                        && isContraction(typed, word)
                        && consonants(word).equals(consonants))
                .filter(word ->
                        consonants.length() >= SHORTEST || word.length() == typed.length() + 1 || typed.endsWith("ng"))
                .max(Comparator.comparingInt(word -> uses.getOrDefault(word, 0)));
    }

    private static boolean isContraction(String typed, String word) {
        int at = -1;
        for (int i = 0; i < typed.length(); i++) {
            at = word.indexOf(typed.charAt(i), at + 1);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    private static String consonants(String word) {
        return SILENT.matcher(word).replaceAll("");
    }

    /** The first two letters swapped, or the first left out of a long word. */
    private Optional<String> falseStart(String typed) {
        Stream<String> swapped = Stream.of("" + typed.charAt(1) + typed.charAt(0) + typed.substring(2));
        Stream<String> restored = typed.length() < ANY_SLIP_FROM
                ? Stream.empty()
                : String.join("", KEYBOARD).chars().mapToObj(letter -> (char) letter + typed);
        return Stream.concat(swapped, restored).filter(words::contains).findFirst();
    }

    /** Compared directly: building a Levenshtein automaton for each typed word takes milliseconds. */
    static boolean differByAtMost(int slips, String one, String other) {
        int at = 0;
        while (at < one.length() && at < other.length() && one.charAt(at) == other.charAt(at)) {
            at++;
        }
        if (at == one.length() || at == other.length()) {
            return Math.abs(one.length() - other.length()) <= slips;
        }
        if (slips == 0) {
            return false;
        }
        boolean swapped = one.regionMatches(at + 1, other, at, 1) && other.regionMatches(at + 1, one, at, 1);
        return differByAtMost(slips - 1, one.substring(at + 1), other.substring(at + 1))
                || differByAtMost(slips - 1, one.substring(at + 1), other.substring(at))
                || differByAtMost(slips - 1, one.substring(at), other.substring(at + 1))
                || (swapped && differByAtMost(slips - 1, one.substring(at + 2), other.substring(at + 2)));
    }

    /** Letters swapped or doubled, one left out, or the key beside the right one. */
    private static boolean isShortSlip(String typed, String word) {
        return word.length() > typed.length() || letters(word).equals(letters(typed)) || isNextKey(typed, word);
    }

    private static boolean isNextKey(String typed, String word) {
        if (typed.length() != word.length()) {
            return false;
        }
        int at = Arrays.mismatch(typed.toCharArray(), word.toCharArray());
        String keys = "" + typed.charAt(at) + word.charAt(at);
        String reversed = "" + word.charAt(at) + typed.charAt(at);
        return KEYBOARD.stream().anyMatch(row -> row.contains(keys) || row.contains(reversed));
    }

    private static List<Integer> letters(String word) {
        return word.chars().distinct().sorted().boxed().toList();
    }

    private Optional<List<String>> runTogether(String typed) {
        for (int cut = SHORTEST_HALF; cut <= typed.length() - SHORTEST; cut++) {
            List<String> halves = List.of(typed.substring(0, cut), typed.substring(cut));
            if (words.containsAll(halves)) {
                return Optional.of(halves);
            }
        }
        return Optional.empty();
    }

    private Optional<String> cutShort(String typed) {
        return typed.length() < ANY_SLIP_FROM
                ? Optional.empty()
                : startingWith(typed).stream().min(Comparator.comparingInt(String::length));
    }

    private NavigableSet<String> startingWith(String prefix) {
        return words.subSet(prefix, true, prefix + Character.MAX_VALUE, false);
    }
}
