package org.greenline.review.search;

/**
 * One text of an incident that is searched.
 *
 * @param source what it is, in words: "Note"
 */
public record Passage(String source, String text, String folded) {
    public Passage(String source, String text) {
        this(source, text, Folding.fold(text));
    }
}
