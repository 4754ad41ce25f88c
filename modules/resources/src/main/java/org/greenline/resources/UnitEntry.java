package org.greenline.resources;

import java.io.Serializable;
import java.util.List;
import org.greenline.schema.resources.Care;
import org.jspecify.annotations.Nullable;

/**
 * A unit as it was typed.
 *
 * @param id null for a new one
 * @param type the FIRESCOPE type
 * @param aliases apart by commas
 * @param crewMates the other vehicles that its crew staffs
 * @param outsideReason needed when the designator does not follow the manual
 * @param care null where the level of care follows from the designator
 */
public record UnitEntry(
        @Nullable Long id,
        String designator,
        @Nullable Long station,
        String kind,
        @Nullable Integer type,
        String aliases,
        List<Long> crewMates,
        String outsideReason,
        @Nullable Care care)
        implements Serializable {

    /** A unit whose level of care follows from its designator. */
    public UnitEntry(
            @Nullable Long id,
            String designator,
            @Nullable Long station,
            String kind,
            @Nullable Integer type,
            String aliases,
            List<Long> crewMates,
            String outsideReason) {
        this(id, designator, station, kind, type, aliases, crewMates, outsideReason, null);
    }
}
