package org.greenline.resources;

import java.io.Serializable;
import java.util.List;

/**
 * All that the register holds about a unit.
 *
 * @param outsideReason why its designator does not follow the manual; empty when it does
 */
public record UnitListing(
        UnitView unit,
        long stationId,
        List<String> aliases,
        List<UnitView> crewMates,
        String outsideReason,
        boolean retired,
        boolean sample)
        implements Serializable {}
