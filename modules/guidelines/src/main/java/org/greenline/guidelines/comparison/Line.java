package org.greenline.guidelines.comparison;

import java.util.List;

/**
 * A paragraph, a list item or a table row.
 *
 * @param level how deep a list item is, from 1; otherwise 0
 * @param cells one, unless this is a row
 */
public record Line(Shape shape, int level, List<List<Span>> cells) {

    public enum Shape {
        PARAGRAPH,
        ITEM,
        ROW
    }

    /** Neighbouring words with the same mark. */
    public record Span(Mark mark, String text) {}
}
