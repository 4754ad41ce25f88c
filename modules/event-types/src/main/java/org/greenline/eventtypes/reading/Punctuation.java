package org.greenline.eventtypes.reading;

/** The punctuation before a word. */
enum Punctuation {
    NONE(0),
    SLASH(0),
    DASH(0),
    COMMA(2),
    STOP(4);

    /** How many words apart it sets its two sides. */
    final int width;

    Punctuation(int width) {
        this.width = width;
    }

    static Punctuation of(String between) {
        if (between.contains("//") || between.chars().anyMatch(c -> ".;!?|*\n".indexOf(c) >= 0)) {
            return STOP;
        }
        if (between.contains(",")) {
            return COMMA;
        }
        if (between.length() > 1 && between.chars().anyMatch(c -> "-–—:()[]".indexOf(c) >= 0)) {
            return DASH;
        }
        return between.contains("/") ? SLASH : NONE;
    }

    Punctuation wider(Punctuation other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
