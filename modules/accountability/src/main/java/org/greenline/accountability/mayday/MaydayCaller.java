package org.greenline.accountability.mayday;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.BadInput;

/**
 * Whoever calls a mayday.
 *
 * @param units none for a name that the fleet lacks; several for a team
 */
record MaydayCaller(String name, Set<Long> units) {

    static final int LONGEST = 100;

    private static final MaydayCaller UNKNOWN = new MaydayCaller("", Set.of());

    /** A mayday is never refused for its caller's name. */
    static MaydayCaller of(IdLookup lookup, String typed) {
        if (typed.isBlank()) {
            return UNKNOWN;
        }
        String name = typed.strip().substring(0, Math.min(typed.strip().length(), LONGEST));
        try {
            return new MaydayCaller(name, lookup.unitsCalled(Assignments.FIELD, List.of(name)));
        } catch (BadInput noSuchUnit) {
            return new MaydayCaller(name, Set.of());
        }
    }

    /** As it is written: "Portable 1A", "E1" for "engine one", or a team's designator. */
    String written(Snapshot at) {
        if (units.isEmpty()) {
            return name;
        }
        return at.crewMember(name)
                .orElseGet(() -> units.size() == 1
                        ? Assignments.names(at.units(units))
                        : name.replace(" ", "").toUpperCase(Locale.ROOT));
    }
}
