package org.greenline.resources;

import java.io.Serializable;
import java.util.Locale;

/** A unit's name as it is written on the board, such as E7580. Letter case does not tell two apart. */
public record Designator(String text) implements Serializable {
    public Designator {
        text = text.strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return text;
    }
}
