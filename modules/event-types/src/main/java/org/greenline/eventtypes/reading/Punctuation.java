package org.greenline.eventtypes.reading;

/** The punctuation before a word. */
enum Punctuation {
    NONE(0),
    SLASH(0),
    DASH(0),
    /** Between a question and its answer. */
    COLON(0),
    /** A comma, a full stop and their like. Call takers use them interchangeably, so nothing depends on which it is. */
    BREAK(3);

    /** How many words apart it sets its two sides. */
    final int width;

    Punctuation(int width) {
        this.width = width;
    }

    static Punctuation of(String between) {
        if (between.contains("//") || between.chars().anyMatch(c -> ",.;!|*\n".indexOf(c) >= 0)) {
            return BREAK;
        }
        if (between.chars().anyMatch(c -> ":?=".indexOf(c) >= 0)) {
            return COLON;
        }
        if (between.length() > 1 && between.chars().anyMatch(c -> "-–—()[]".indexOf(c) >= 0)) {
            return DASH;
        }
        return between.contains("/") ? SLASH : NONE;
    }

    Punctuation wider(Punctuation other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
