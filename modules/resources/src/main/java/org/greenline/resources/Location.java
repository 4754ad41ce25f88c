package org.greenline.resources;

import java.io.Serializable;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where a call is. The agency and the SRA flag come from the boundaries where a centre has imported them, and else from
 * a known place.
 *
 * @param text what was typed; in a suggestion, the address or the place's name
 * @param position null when the call is unlocated
 * @param place the address or known place that was named or, for coordinates, the nearest
 * @param agency the code of the agency that protects it
 * @param sra whether it lies in the State Responsibility Area
 * @param approximate whether the position is only that of a town, a street or a neighbouring number
 * @param region known only from boundaries
 */
public record Location(
        String text,
        @Nullable Position position,
        @Nullable String place,
        @Nullable String agency,
        boolean sra,
        boolean approximate,
        @Nullable Integer region)
        implements Serializable {

    public Location(
            String text,
            @Nullable Position position,
            @Nullable String place,
            @Nullable String agency,
            boolean sra,
            boolean approximate) {
        this(text, position, place, agency, sra, approximate, null);
    }

    public static Location unlocated(String text) {
        return new Location(text, null, null, null, false, false);
    }

    public Location inSra(boolean inside) {
        return new Location(text, position, place, agency, inside, approximate, region);
    }
}
