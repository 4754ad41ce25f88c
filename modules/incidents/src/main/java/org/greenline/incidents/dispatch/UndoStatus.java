package org.greenline.incidents.dispatch;

import java.util.List;
import java.util.Objects;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.reports.PassCommand;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.updates.HoldCall;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Takes back a unit's last status, a release too. Its line stays in the log, struck.
 *
 * @param on the incident that the status is expected on; absent for any or none
 */
public record UndoStatus(String named, @Nullable Long on) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return Assignments.lastIncidents(lookup, List.of(lookup.unitCalled(Assignments.FIELD, named)), null);
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return List.of(snapshot.unitCalled(Assignments.FIELD, named));
    }

    @Override
    public NoResult decide(Decision decision) {
        UnitView unit = decision.unit(decision.unitCalled(Assignments.FIELD, named));
        Assignment last = decision.lastIncidentOf(unit.id())
                .flatMap(id -> Assignments.last(decision, id, unit))
                .orElse(null);
        List<LogEntry> since = StatusLines.awayFromIncidents(decision, unit).stream()
                .filter(line -> last == null || line.loggedAt().isAfter(last.dispatchedAt()))
                .toList();
        if (on != null && (last == null || !on.equals(last.incidentId()) || !since.isEmpty())) {
            throw new Conflict(
                    "The last status of " + unit.designator() + " was not on #" + on + ", so nothing was undone.");
        }
        List<LogEntry> lines = last == null || !since.isEmpty() ? since : StatusLines.of(decision, last);
        LogEntry wrong = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        UnitStatus given = unit.status() == UnitStatus.CREW_AWAY ? UnitStatus.AVAILABLE : unit.status();
        if (wrong == null || wrong.status() != given) {
            throw new Conflict(nothingToUndo(unit, last));
        }
        List<LogEntry> earlier = lines.subList(0, lines.size() - 1);
        LogEntry previous = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        UnitStatus back = Objects.requireNonNull(previous == null ? wrong.statusBefore() : previous.status());
        back = back == UnitStatus.CREW_AWAY ? UnitStatus.AVAILABLE : back;
        String what = "%s: %s of %s"
                .formatted(unit.designator(), given.label(), TypedTime.said(wrong.happenedAt(), decision.localTime()));
        String again = back.label() + (wrong.incidentId() == null ? "" : " on #" + wrong.incidentId());
        decision.askFirst("Would undo " + what + ". It would be " + again + ".");
        decision.answer("Undid " + what + ". It is " + again + ".");
        StatusLines.strike(decision, wrong, decision.answer());
        if (last == null || wrong.incidentId() == null) {
            decision.correctStatus(unit, back, previous == null ? decision.when() : previous.happenedAt(), null);
            return NoResult.DONE;
        }
        decision.correctStatus(unit, back, previous == null ? last.dispatchedAt() : previous.happenedAt(), null);
        if (given == back) {
            decision.edit(last).transportTo("");

        } else if (given.onIncident()) {
            forget(decision, last, given, earlier);
        } else {
            rejoin(decision, unit, last, back);
        }
        decision.consequences().forEach(it -> it.undone(decision, last, given));
        if (given == back && last.destination().isEmpty()) {
            decision.answer(decision.answer() + " Give its destination again.");
        }
        return NoResult.DONE;
    }

    private static String nothingToUndo(UnitView unit, @Nullable Assignment last) {
        String hint = unit.status() == UnitStatus.DISPATCHED
                ? " To take a dispatch back, write \"" + unit.designator() + " cancel\"."
                : last == null || unit.status().onIncident()
                        ? ""
                        : " To put it back on #" + last.incidentId() + ", dispatch it again.";
        return unit.designator() + " is " + unit.status().label() + ", and has no status of its own to undo." + hint;
    }

    /** The time goes from the record, unless the unit had truly reached that status before. */
    private static void forget(Decision decision, Assignment held, UnitStatus wrong, List<LogEntry> earlier) {
        if (earlier.stream().anyMatch(line -> line.status() == wrong)) {
            return;
        }
        decision.edit(held).correct(wrong, null);
        if (held.reached(UnitStatus.TRANSPORTING) == null && held.reached(UnitStatus.AT_HOSPITAL) == null) {
            decision.edit(held).transportTo("");
        }
        Incident incident = decision.incident(held.incidentId());
        if (wrong == UnitStatus.ON_SCENE
                && decision.rowsOn(incident.id(), Assignment.class).stream().noneMatch(Assignment::arrived)) {
            decision.edit(incident).startReportClock(null);
        }
    }

    private static void rejoin(Decision decision, UnitView unit, Assignment released, UnitStatus back) {
        Incident incident = decision.incident(released.incidentId());
        if (incident.closedAt() != null && !StatusTable.hasPatient(back)) {
            throw new Conflict("Incident #" + incident.id() + " is closed. Reopen it first.");
        }
        if (!decision.holding(decision.fleet().stream()
                        .filter(unit::sharesCrewWith)
                        .map(UnitView::id)
                        .toList())
                .isEmpty()) {
            throw new Conflict("The crew of " + unit.designator() + " is out on another vehicle.");
        }
        decision.edit(released).rejoin(unit.crew());
        Tasks.withdraw(decision, incident.id(), Departures.topic(unit.id()));
        HoldCall.end(decision, incident, "it has a unit again");
        if (incident.commandGivenUpBy().equals(Assignments.name(unit))) {
            PassCommand.pass(decision, incident, Assignments.name(unit), null);
        }
        if (!released.arrived()
                && back != UnitStatus.REQUESTED
                && back != UnitStatus.CONFIRMED
                && !Departures.placeKept(decision, released)) {
            // Its crew may have had a cancellation, and has missed whatever was paged since.
            Tasks.raiseUrgent(
                    decision,
                    incident.id(),
                    Departures.redirectionTopic(unit.id()),
                    "Tell " + unit.designator() + ": you are not cancelled. Go on to "
                            + incident.scene().locationText() + ".",
                    null);
            Dispatching.announce(
                    decision,
                    incident,
                    List.of(decision.unit(unit.id())),
                    Cause.REASSIGNED,
                    "NOT CANCELLED: go on to this call");
        }
    }
}
