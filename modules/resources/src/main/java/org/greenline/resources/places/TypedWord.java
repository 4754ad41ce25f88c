package org.greenline.resources.places;

import java.util.List;

/** A word of an address as it was typed, and with its abbreviation written out. */
record TypedWord(String typed, String full) {
    static final int UNLIKE = 1000;
    static final int MISSPELT = 12;

    private static final int LETTER_FOR_A_WORD = 1;
    private static final int BEGUN = 4;
    private static final int SHORTEST_MISSPELT = 3;

    static List<TypedWord> in(String text) {
        return AddressWords.asTyped(text).stream()
                .filter(word -> !word.equals(AddressWords.BREAK))
                .map(word -> new TypedWord(word, AddressWords.writtenOut(word)))
                .toList();
    }

    boolean is(String word) {
        return typed.equals(word) || full.equals(word) || (typed.equals("st") && word.equals("saint"));
    }

    /** Sure enough to place a call by. */
    boolean means(String word) {
        return is(word) || AddressWords.alike(full, word);
    }

    /** How far this is from being that word, for a list that a person picks from. */
    int costAs(String word) {
        if (is(word)) {
            return typed.length() == 1 && word.length() > 1 ? LETTER_FOR_A_WORD : 0;
        }
        if (word.startsWith(typed)) {
            return BEGUN;
        }
        if (typed.length() < SHORTEST_MISSPELT
                || word.length() < typed.length() - 1
                || Character.isDigit(typed.charAt(0))) {
            return UNLIKE;
        }
        int unread = unreadAfterOneSlip(word);
        return unread == 0 ? MISSPELT : unread > 0 && typed.length() > SHORTEST_MISSPELT ? MISSPELT + BEGUN : UNLIKE;
    }

    /**
     * How much of the word is still to be typed, if one letter was dropped, added, changed or swapped with the next;
     * else -1. An edit distance would need the whole word.
     */
    private int unreadAfterOneSlip(String word) {
        int at = 0;
        while (at < word.length() && typed.charAt(at) == word.charAt(at)) {
            at++;
        }
        int left = word.length() - typed.length();
        if (goesOn(at, word, at + 1)) {
            return left - 1;
        }
        boolean swapped = at + 1 < Math.min(typed.length(), word.length())
                && typed.charAt(at) == word.charAt(at + 1)
                && typed.charAt(at + 1) == word.charAt(at);
        if (goesOn(at + 1, word, at + 1) || (swapped && goesOn(at + 2, word, at + 2))) {
            return left;
        }
        return goesOn(at + 1, word, at) ? left + 1 : -1;
    }

    private boolean goesOn(int from, String word, int wordFrom) {
        return typed.regionMatches(from, word, wordFrom, typed.length() - from);
    }
}
