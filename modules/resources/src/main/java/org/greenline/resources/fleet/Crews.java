package org.greenline.resources.fleet;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.greenline.kernel.Conflict;
import org.greenline.schema.resources.Unit;
import org.greenline.schema.resources.UnitStatus;

/** Cross-staffing: one crew, several vehicles, and only one of them out at a time. */
public final class Crews {
    private Crews() {}

    /** Makes each idle vehicle show whether its crew is there. The units must include whole crews. */
    public static void settle(Collection<Unit> units, Instant now) {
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

    /**
     * Makes exactly these vehicles one crew's. Those that they leave behind stay together.
     *
     * @param units the members, and everyone who shares a crew with one of them now
     */
    public static void form(Collection<Unit> members, Collection<Unit> units) {
        List<Unit> affected = units.stream()
                .filter(unit -> members.contains(unit) || members.stream().anyMatch(it -> shareACrew(it, unit)))
                .toList();
        Unit first = affected.get(0);
        if (affected.size() == members.size() && affected.stream().skip(1).allMatch(it -> shareACrew(first, it))) {
            return;
        }
        for (Unit unit : affected) {
            if (unit.status().onIncident()) {
                throw new Conflict(isOut(unit.designator()));
            }
        }
        String crew = UUID.randomUUID().toString();
        members.forEach(unit -> unit.staffWith(crew));
        dissolveLoneCrews(affected);
    }

    public static String isOut(String designator) {
        return designator + " is on an incident. Change its crew once it is released.";
    }

    /** A crew with only one vehicle left is no longer cross-staffed. */
    public static void dissolveLoneCrews(Collection<Unit> units) {
        for (Unit unit : units) {
            if (units.stream().noneMatch(mate -> !mate.equals(unit) && shareACrew(unit, mate))) {
                unit.staffWith(null);
            }
        }
    }

    static boolean shareACrew(Unit one, Unit other) {
        String crew = one.crew();
        return crew != null && crew.equals(other.crew());
    }
}
