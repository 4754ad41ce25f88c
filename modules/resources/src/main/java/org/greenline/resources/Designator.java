package org.greenline.resources;

import java.io.Serializable;
import org.greenline.kernel.TypedText;

/** A unit's name as it is written on the board, such as E7580. Letter case does not tell two apart. */
public record Designator(String text) implements Serializable {
    public Designator {
        text = TypedText.code(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
