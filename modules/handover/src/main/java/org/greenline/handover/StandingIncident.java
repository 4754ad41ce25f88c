package org.greenline.handover;

import java.time.Instant;
import java.util.List;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.IncidentView;
import org.greenline.kernel.EventCode;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * What the next shift needs to know of an open incident.
 *
 * @param tasks those still to do, the urgent ones first
 * @param command the unit that has it, or empty
 * @param commandGivenUpBy the unit that had command and left, while nobody has it; else empty
 */
public record StandingIncident(
        long id,
        EventCode eventType,
        String typeName,
        int alarmLevel,
        String location,
        IncidentState state,
        int priority,
        List<AssignedUnit> units,
        List<IncidentView.Task> tasks,
        String command,
        String commandGivenUpBy,
        @Nullable Instant heldUntil,
        String holdReason,
        boolean sample,
        String name) {

    public record AssignedUnit(String designator, UnitStatus status) {}

    public static StandingIncident of(IncidentView it) {
        return new StandingIncident(
                it.id(),
                it.eventType(),
                it.typeName(),
                it.alarmLevel(),
                it.location().text(),
                it.state(),
                it.priority(),
                it.units().stream()
                        .map(unit -> new AssignedUnit(unit.designator().text(), unit.status()))
                        .toList(),
                it.tasks(),
                it.command(),
                it.commandGivenUpBy(),
                it.heldUntil(),
                it.holdReason(),
                it.sample(),
                it.name());
    }

    public String stateInWords() {
        return state.label();
    }
}
