package org.greenline.resources;

import java.io.Serializable;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where a call is, as far as the known places can tell. The agency and the SRA flag come from a place, not from a
 * boundary map.
 *
 * @param text what was typed; in a suggestion, the place's name
 * @param position null when the call is unlocated
 * @param place the known place that was named or, for coordinates, the nearest
 * @param agency the code of the agency that protects that place
 * @param sra whether that place lies in the State Responsibility Area
 * @param approximate whether the position is only that of a town
 */
public record Location(
        String text,
        @Nullable Position position,
        @Nullable String place,
        @Nullable String agency,
        boolean sra,
        boolean approximate)
        implements Serializable {

    public static Location unlocated(String text) {
        return new Location(text, null, null, null, false, false);
    }
}
