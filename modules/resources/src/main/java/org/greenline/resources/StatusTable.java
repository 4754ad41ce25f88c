package org.greenline.resources;

import static org.greenline.schema.resources.UnitStatus.AT_HOSPITAL;
import static org.greenline.schema.resources.UnitStatus.AVAILABLE;
import static org.greenline.schema.resources.UnitStatus.CONFIRMED;
import static org.greenline.schema.resources.UnitStatus.DISPATCHED;
import static org.greenline.schema.resources.UnitStatus.EN_ROUTE;
import static org.greenline.schema.resources.UnitStatus.ON_SCENE;
import static org.greenline.schema.resources.UnitStatus.OUT_OF_SERVICE;
import static org.greenline.schema.resources.UnitStatus.REQUESTED;
import static org.greenline.schema.resources.UnitStatus.STAGED;
import static org.greenline.schema.resources.UnitStatus.TRANSPORTING;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.greenline.kernel.Conflict;
import org.greenline.schema.resources.UnitStatus;

/** Which status may follow which. A unit on an incident may report in any order, since a crew may forget a step. */
public final class StatusTable {

    private static final Set<UnitStatus> REPORTED =
            EnumSet.of(EN_ROUTE, STAGED, ON_SCENE, TRANSPORTING, AT_HOSPITAL, AVAILABLE, OUT_OF_SERVICE);

    private StatusTable() {}

    public static boolean allows(UnitStatus from, UnitStatus to) {
        return switch (from) {
            case AVAILABLE -> to == DISPATCHED || to == REQUESTED || to == OUT_OF_SERVICE;
            case CREW_AWAY -> to == OUT_OF_SERVICE;
            case OUT_OF_SERVICE -> to == AVAILABLE;
            case REQUESTED -> to == CONFIRMED || REPORTED.contains(to);
            case CONFIRMED, DISPATCHED, EN_ROUTE, STAGED, ON_SCENE, TRANSPORTING, AT_HOSPITAL -> REPORTED.contains(to);
        };
    }

    /** Refuses a step that the table lacks, with the reason. */
    public static void require(Designator unit, UnitStatus from, UnitStatus to) {
        if (allows(from, to)) {
            return;
        }
        if (!from.onIncident() && to.onIncident() && REPORTED.contains(to)) {
            throw new Conflict(unit + " is not on an incident. Dispatch it first.");
        }
        if (from == UnitStatus.CREW_AWAY) {
            throw new Conflict("The crew of " + unit + " is out on another vehicle.");
        }
        throw new Conflict("%s cannot go from %s to %s.".formatted(unit, from.label(), to.label()));
    }

    /** Whether a crew can give it over the air. The others follow from a dispatch or an all-call. */
    public static boolean isReported(UnitStatus status) {
        return REPORTED.contains(status);
    }

    /** Such a unit is not free until it says so itself, whatever becomes of its incident. */
    public static boolean hasPatient(UnitStatus status) {
        return status == TRANSPORTING || status == AT_HOSPITAL;
    }

    /** What most often comes next, for the buttons beside a unit. */
    public static List<UnitStatus> usualNext(UnitStatus status) {
        return switch (status) {
            case DISPATCHED -> List.of(EN_ROUTE, ON_SCENE);
            case CONFIRMED -> List.of(EN_ROUTE, STAGED);
            case EN_ROUTE -> List.of(STAGED, ON_SCENE);
            case STAGED -> List.of(ON_SCENE);
            case ON_SCENE -> List.of(TRANSPORTING);
            case TRANSPORTING -> List.of(AT_HOSPITAL);
            case AVAILABLE, REQUESTED, AT_HOSPITAL, OUT_OF_SERVICE, CREW_AWAY -> List.of();
        };
    }
}
