package org.greenline.incidents.board;

import static java.util.Comparator.naturalOrder;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * The instants from which an incident's timers run.
 *
 * @param waitingSince its opening, its last release of a unit or its last check, whichever is latest
 * @param lastDispatch its opening, until a unit is sent
 * @param checked when each of its units that has been checked on last was
 * @param reached whether any unit has ever arrived
 * @param firstOnScene absent until a unit has said so
 */
public record IncidentClocks(
        Instant waitingSince,
        Instant lastDispatch,
        Map<Long, Instant> checked,
        boolean reached,
        @Nullable Instant firstOnScene) {

    static IncidentClocks of(Incident incident, List<Assignment> assignments) {
        Instant waitingSince = later(incident.openedAt(), incident.checkedAt());
        Instant lastDispatch = incident.openedAt();
        Map<Long, Instant> checked = new HashMap<>();
        for (Assignment it : assignments) {
            waitingSince = later(waitingSince, it.releasedAt());
            lastDispatch = later(lastDispatch, it.dispatchedAt());
            if (it.releasedAt() == null && it.checkedAt() != null) {
                checked.put(it.unitId(), it.checkedAt());
            }
        }
        return new IncidentClocks(
                waitingSince,
                lastDispatch,
                checked,
                assignments.stream().anyMatch(Assignment::arrived),
                assignments.stream()
                        .flatMap(it -> Stream.ofNullable(it.reached(UnitStatus.ON_SCENE)))
                        .min(naturalOrder())
                        .orElse(null));
    }

    /** Its status or its last check, whichever is later. */
    public Instant lastHeard(UnitView unit) {
        return later(unit.statusSince(), checked.get(unit.id()));
    }

    private static Instant later(Instant one, @Nullable Instant other) {
        return other != null && other.isAfter(one) ? other : one;
    }
}
