package org.greenline.guidelines.importing.pdf;

import java.util.List;
import org.greenline.guidelines.importing.source.SourceLine;

/**
 * What is printed on a page, in points from its top left corner.
 *
 * @param strips its text, from the top down
 */
record PdfPage(
        int number, float width, float height, List<Strip> strips, List<Stroke> strokes, List<SourceLine> margins) {

    /** Text with no wide space in it. */
    record Piece(String text, String bold, float left, float right) {}

    /** The pieces that share a baseline, from left to right. */
    record Strip(List<Piece> pieces, float baseline, float size) {
        float left() {
            return pieces.get(0).left();
        }

        float right() {
            return pieces.get(pieces.size() - 1).right();
        }

        Strip with(List<Piece> others) {
            return new Strip(others, baseline, size);
        }
    }

    /** A straight line, such as a table's border. */
    record Stroke(float left, float top, float right, float bottom) {
        boolean upright() {
            return bottom - top > right - left;
        }
    }
}
