package org.greenline.resources;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.greenline.kernel.Conflict;
import org.greenline.schema.resources.Unit;
import org.greenline.schema.resources.UnitStatus;

/** Cross-staffing: one crew, several vehicles, and only one of them out at a time. */
final class Crews {
    private Crews() {}

    /** Makes each idle vehicle show whether its crew is there. The units must include whole crews. */
    static void settle(Collection<Unit> units, Instant now) {
        for (Unit unit : units) {
            List<Unit> out = units.stream()
                    .filter(mate -> !mate.equals(unit)
                            && shareACrew(unit, mate)
                            && mate.status().onIncident())
                    .toList();
            if (unit.status().onIncident() && !out.isEmpty()) {
                throw new Conflict("%s and %s share one crew, so only one of them can respond."
                        .formatted(unit.designator(), out.get(0).designator()));
            }
            if (unit.status() == UnitStatus.AVAILABLE || unit.status() == UnitStatus.CREW_AWAY) {
                unit.report(out.isEmpty() ? UnitStatus.AVAILABLE : UnitStatus.CREW_AWAY, now);
            }
        }
    }

    static boolean shareACrew(Unit one, Unit other) {
        String crew = one.crew();
        return crew != null && crew.equals(other.crew());
    }
}
