package org.greenline.eventtypes.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Which words stand side by side in the manual's phrases. That settles slips that spelling alone cannot. */
final class AdjacentWords {
    /** Shorter words stand beside anything: "on file" is not "on fire". */
    private static final int SHORTEST = 3;

    private static final int SHORTEST_COMPOUND = 7;

    /** Every word of every phrase, with those that follow it. */
    private final Map<String, Set<String>> followers = new HashMap<>();

    AdjacentWords(List<Word> phrases) {
        Set<String> ofPrevious = new TreeSet<>();
        for (Word word : phrases) {
            if (word.gap() == Punctuation.NONE) {
                ofPrevious.add(word.text());
            }
            ofPrevious = followers.computeIfAbsent(word.text(), unused -> new TreeSet<>());
        }
    }

    /** "Over turned" and "un responsive" are one word each, unless a phrase has the two apart. */
    boolean areHalves(String first, String second) {
        return first.length() > 1
                && second.length() >= SHORTEST
                && first.length() + second.length() >= SHORTEST_COMPOUND
                && followers.containsKey(first + second)
                && !after(first).contains(second);
    }

    /** The word that a phrase has in this place, mistyped or cut short: "heat stoke", "fully envolved", "engine comp". */
    Optional<String> meantAfter(String previous, String typed) {
        if (previous.length() < SHORTEST || typed.length() < SHORTEST) {
            return Optional.empty();
        }
        return after(previous).stream()
                .filter(word -> word.length() > SHORTEST && Character.isLetter(word.charAt(0)))
                .filter(word -> isSlipFor(typed, word) || (typed.length() > SHORTEST && word.startsWith(typed)))
                .findFirst();
    }

    private static boolean isSlipFor(String typed, String word) {
        return (word.charAt(0) == typed.charAt(0) || typed.length() >= SHORTEST_COMPOUND)
                && SpellingCorrector.differByAtMost(1, typed, word);
    }

    private Set<String> after(String word) {
        return followers.getOrDefault(word, Set.of());
    }
}
