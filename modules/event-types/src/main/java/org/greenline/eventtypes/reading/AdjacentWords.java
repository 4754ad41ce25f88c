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

    /** The word one slip away that a phrase has in this place: "stoke" is English, but after "heat" it is "stroke". */
    Optional<String> meantAfter(String previous, String typed) {
        if (previous.length() < SHORTEST || typed.length() < SHORTEST) {
            return Optional.empty();
        }
        return after(previous).stream()
                .filter(word -> word.length() > SHORTEST && word.charAt(0) == typed.charAt(0))
                .filter(word -> Character.isLetter(word.charAt(0)) && SpellingCorrector.differByAtMost(1, typed, word))
                .findFirst();
    }

    private Set<String> after(String word) {
        return followers.getOrDefault(word, Set.of());
    }
}
