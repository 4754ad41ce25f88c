package org.greenline.incidents;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;

/** Where an incident stands. It follows from its units and its times, and nobody sets it. */
public enum IncidentState {
    /** It needs a unit, and has none. */
    WAITING,
    /** It has no unit, and has been put off until a time. */
    HELD,
    /** It has a unit, or is a tracked event that has not ended. */
    ACTIVE,
    /** Its units have cleared, or its end time has passed. It only has to be closed. */
    FINISHED,
    CLOSED;

    /** Apart from a hold or an end time. */
    public static IncidentState of(Snapshot at, Incident incident) {
        return of(at.manual(), incident, at.rowsOn(incident.id(), Assignment.class));
    }

    /** Apart from a hold or an end time. The assignments are all that it has had. */
    public static IncidentState of(Manual manual, Incident incident, List<Assignment> assignments) {
        if (incident.closedAt() != null) {
            return CLOSED;
        }
        if (assignments.stream().anyMatch(it -> it.releasedAt() == null)
                || UsableTypes.trackingOnly(manual, incident.type())) {
            return ACTIVE;
        }
        // A call whose last unit was taken from it is not over. Nor is one that an all-call's unit has only declined.
        return assignments.stream()
                        .filter(it -> it.arrived() || !it.beyondFirstAlarm())
                        .max(comparing(Assignment::releasedAt, Comparator.nullsFirst(naturalOrder()))
                                .thenComparing(Assignment::droppedOut))
                        .filter(last -> !last.droppedOut())
                        .isPresent()
                ? FINISHED
                : WAITING;
    }

    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
