package org.greenline.eventtypes.reading;

/**
 * One word of a call.
 *
 * @param start where it was typed; a word spelt out from shorthand has the place of the shorthand
 */
record Word(String text, int start, int end, Punctuation gap) {
    Word as(String other, Punctuation otherGap) {
        return new Word(other, start, end, otherGap);
    }
}
