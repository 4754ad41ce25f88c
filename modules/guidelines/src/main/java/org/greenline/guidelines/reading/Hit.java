package org.greenline.guidelines.reading;

import java.util.List;
import org.greenline.kernel.Citation;

/** A clause that a search found, with the passage that matched best. */
public record Hit(Citation citation, String heading, List<Piece> passage) {

    public record Piece(String text, boolean matched) {}
}
