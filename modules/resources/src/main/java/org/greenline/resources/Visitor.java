package org.greenline.resources;

import org.greenline.resources.radio.RadioWords;
import org.greenline.schema.resources.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A team or a unit from outside, as a dispatcher has described it.
 *
 * @param kind a code from the manual; that of its units for a strike team
 */
public record Visitor(
        String designator, String kind, @Nullable Integer type, Visit visit) {
    /** A visitor's designator, however it was typed or spoken. Empty when the text cannot be one. */
    public static String written(String name, RadioWords words) {
        return words.write(name).replace(" ", "");
    }
}
