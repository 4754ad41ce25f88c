package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.incidents.UnitsCancelled;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Puts units on an incident, and takes them off. The caller writes the log. */
public final class Assignments {

    public static final String FIELD = "units";

    private Assignments() {}

    /** Those that still hold their unit, oldest first. */
    public static List<Assignment> on(Snapshot at, long incident) {
        return at.rowsOn(incident, Assignment.class).stream()
                .filter(it -> it.releasedAt() == null)
                .toList();
    }

    public static List<Long> unitsOn(Snapshot at, long incident) {
        return on(at, incident).stream().map(Assignment::unitId).toList();
    }

    public static List<Long> unitsOn(Snapshot at, LockScope scope) {
        return scope.incidents().stream()
                .flatMap(id -> unitsOn(at, id).stream())
                .toList();
    }

    /**
     * The assignment that holds the unit, if any.
     *
     * @param on the incident that it is expected on, as on that incident's page; absent for any or none
     */
    public static Optional<Assignment> heldBy(Snapshot at, UnitView unit, @Nullable Long on) {
        Optional<Assignment> held = at.holding(List.of(unit.id())).stream().findFirst();
        if (held.isEmpty() && unit.status().onIncident()) {
            throw new Conflict(unit.designator() + ": dispatched at this very moment. Check, then try again.");
        }
        if (on != null && held.filter(it -> on.equals(it.incidentId())).isEmpty()) {
            throw new Conflict(unit.designator() + " is no longer on incident #" + on + ".");
        }
        return held;
    }

    /** As {@link #heldBy}, and refuses a unit that is on no incident. */
    public static Assignment required(Snapshot at, UnitView unit, @Nullable Long on) {
        return heldBy(at, unit, on)
                .orElseThrow(() -> new Conflict(unit.designator() + " is not on an incident: "
                        + unit.status().label() + "."));
    }

    /** The unit's last turn on the incident, released or not. */
    static Optional<Assignment> last(Snapshot at, long incident, UnitView unit) {
        return at.rowsOn(incident, Assignment.class).stream()
                .filter(it -> it.unitId() == unit.id())
                .reduce((earlier, later) -> later);
    }

    /** The incidents that these units are on or were on last, and any other that is given. */
    static LockScope lastIncidents(IdLookup lookup, Collection<Long> units, @Nullable Long other) {
        return LockScope.of(Stream.concat(
                        units.stream().flatMap(unit -> lookup.lastIncidentOf(unit).stream()), Stream.ofNullable(other))
                .toList());
    }

    /** Not those that have left with a patient, nor those that an all-call has only asked for. */
    public static List<UnitView> working(Snapshot at, long incident) {
        return at.units(unitsOn(at, incident)).stream()
                .filter(unit -> !StatusTable.hasPatient(unit.status()) && unit.status() != UnitStatus.REQUESTED)
                .toList();
    }

    /** Also when the crew has since said "en route" or "arrived", and meant the hospital. */
    public static boolean hasPatient(Decision decision, Assignment held) {
        return StatusTable.hasPatient(decision.unit(held.unitId()).status())
                || (held.reached(UnitStatus.TRANSPORTING) != null && held.reached(UnitStatus.AT_HOSPITAL) == null);
    }

    /** The units that count towards the run card, once for each time that they were sent. */
    public static List<UnitView> onRunCard(Snapshot at, long incident) {
        List<Long> ids = at.rowsOn(incident, Assignment.class).stream()
                .filter(Assignment::fillsRunCard)
                .map(Assignment::unitId)
                .toList();
        if (ids.isEmpty()) {
            return List.of();
        }
        Map<Long, UnitView> fleet = at.fleet().stream().collect(toMap(UnitView::id, unit -> unit));
        return ids.stream().map(fleet::get).filter(Objects::nonNull).toList();
    }

    /** The team is the designator under which the units answer as one, or empty. */
    public static void dispatch(
            Decision decision, Incident incident, List<UnitView> units, String team, boolean beyondFirstAlarm) {
        decision.assign(made(decision, incident, units, team, beyondFirstAlarm));
        decision.setStatus(units, UnitStatus.DISPATCHED);
    }

    /** Keeps units whose agencies have been asked for them, so that they are recommended nowhere else. In their order. */
    public static List<Assignment> hold(Decision decision, Incident incident, List<UnitView> units, String team) {
        List<Assignment> made = made(decision, incident, units, team, true);
        made.forEach(decision::insert);
        decision.setStatus(units, UnitStatus.REQUESTED);
        return made;
    }

    /** The unit keeps its status and its team. One that is there already keeps its assignment too. */
    public static Assignment transfer(Decision decision, Assignment from, Incident to) {
        if (from.incidentId() == to.id()) {
            return from;
        }
        Assignment next = new Assignment(to.id(), from.unitId(), from.designator(), from.heldCrew(), decision.when());
        next.post(from.team(), from.beyondFirstAlarm());
        decision.edit(from).release(decision.when());
        return decision.insert(next);
    }

    public static void release(Decision decision, List<Assignment> assignments, UnitStatus to) {
        assignments.forEach(it -> decision.edit(it).release(decision.when()));
        decision.setStatus(units(decision, assignments), to);
        List<Assignment> cancelled =
                assignments.stream().filter(it -> !it.arrived()).toList();
        if (!cancelled.isEmpty()) {
            cancelled.forEach(
                    it -> Tasks.withdraw(decision, it.incidentId(), Departures.redirectionTopic(it.unitId())));
            decision.consequences().forEach(it -> it.cancelling(decision, cancelled));
            decision.publish(new UnitsCancelled(cancelled));
        }
        decision.consequences().forEach(it -> it.released(decision, assignments));
    }

    /** For a call that needs help anew: the units that have left it no longer fill its run card. */
    public static void oweAgain(Decision decision, long incident) {
        decision.rowsOn(incident, Assignment.class).stream()
                .filter(it -> it.releasedAt() != null && !it.droppedOut())
                .forEach(it -> decision.edit(it).dropOut());
    }

    public static List<UnitView> units(Snapshot at, List<Assignment> assignments) {
        return at.units(assignments.stream().map(Assignment::unitId).toList());
    }

    static List<UnitView> atLeastOne(List<UnitView> units) {
        if (units.isEmpty()) {
            throw new BadInput(FIELD, "Name at least one unit.");
        }
        return units;
    }

    public static String names(List<UnitView> units) {
        return units.stream().map(Assignments::name).collect(joining(", "));
    }

    public static String name(UnitView unit) {
        return unit.designator().text();
    }

    static boolean canGo(UnitView unit) {
        return StatusTable.allows(unit.status(), UnitStatus.DISPATCHED);
    }

    static String whyNot(Snapshot at, UnitView unit) {
        List<Long> crew = at.fleet().stream()
                .filter(unit::sharesCrewWith)
                .map(UnitView::id)
                .toList();
        List<Assignment> holders = at.holding(crew);
        if (holders.isEmpty() || unit.status() == UnitStatus.OUT_OF_SERVICE) {
            return name(unit) + " is not available: " + unit.status().label() + ".";
        }
        Assignment holder = holders.get(0);
        Incident incident = at.incident(holder.incidentId());
        String where = "incident #%d (%s at %s)"
                .formatted(incident.id(), incident.type(), incident.scene().locationText());
        return holder.unitId() == unit.id()
                ? name(unit) + " is already on " + where + "."
                : "The crew of " + name(unit) + " is out with " + holder.designator() + " on " + where + ".";
    }

    /** Whether this very decision has freed it, as a diversion does. */
    private static boolean isMoving(Decision decision, UnitView unit) {
        return decision.changes(StateChange.StatusSet.class).stream()
                .flatMap(it -> it.units().stream())
                .anyMatch(it -> it.id() == unit.id());
    }

    /** For all of the units, or for none, saying who has each one that cannot go. */
    private static List<Assignment> made(
            Decision decision, Incident incident, List<UnitView> units, String team, boolean beyondFirstAlarm) {
        List<String> obstacles = new ArrayList<>();
        Map<String, UnitView> crews = new HashMap<>();
        List<Assignment> made = new ArrayList<>();
        for (UnitView unit : units) {
            UnitView mate = unit.crew() == null ? null : crews.putIfAbsent(unit.crew(), unit);
            if (!canGo(unit)) {
                obstacles.add(whyNot(decision, unit));
            } else if (unit.hasLeft() && !isMoving(decision, unit)) {
                obstacles.add("%s was released, and has left the fleet. If it is back, write \"#%d visitor %1$s\"."
                        .formatted(name(unit), incident.id()));
            } else if (mate != null) {
                obstacles.add(name(mate) + " and " + name(unit) + " share one crew, so only one of them can go.");
            }
            Assignment assignment = new Assignment(incident.id(), unit.id(), name(unit), unit.crew(), decision.when());
            assignment.post(team, beyondFirstAlarm);
            made.add(assignment);
        }
        if (!obstacles.isEmpty()) {
            throw new Conflict(String.join(" ", obstacles) + " No unit was dispatched.");
        }
        AskFirst.require(decision, incident, units);
        if (incident.heldUntil() != null && !made.isEmpty()) {
            decision.edit(incident).endHold();
        }
        return made;
    }
}
