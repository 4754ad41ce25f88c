package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Takes units from their incidents and sends them to another. The call that loses one is owed it again. A unit that is
 * free is simply sent. The result is their designators.
 *
 * @param on the incident that they are expected on; absent for any
 */
public record DivertUnits(
        List<String> named, long to, @Nullable Long on) implements Command<List<String>> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return Assignments.lastIncidents(lookup, lookup.unitsCalled(Assignments.FIELD, named), to);
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        return snapshot.unitsCalled(Assignments.FIELD, named);
    }

    @Override
    public List<String> decide(Decision decision) {
        Incident target = decision.openIncident(to);
        List<UnitView> units = Assignments.atLeastOne(decision.units(units(decision)));
        List<Assignment> left = new ArrayList<>();
        for (UnitView unit : units) {
            Assignment held = Assignments.heldBy(decision, unit, on).orElse(null);
            if (held == null) {
                Dispatching.send(decision, target, Turnout.of(List.of(Assignments.name(unit))), Cause.LATER);
                decision.answer(
                        decision.answer() + " " + unit.designator() + " was free, and is dispatched to #" + to + ".");
            } else if (held.incidentId() == to) {
                throw new Conflict(unit.designator() + " is already on #" + to + ": "
                        + unit.status().label() + ".");
            } else {
                askIfInDoubt(decision, unit, decision.incident(held.incidentId()), target);
                leave(decision, held, target);
                arrive(decision, held, target, "", false);
                left.add(held);
            }
        }
        Departures.giveUpCommand(decision, left);
        List<Assignment> owed =
                left.stream().filter(it -> !Departures.placeKept(decision, it)).toList();
        owed.stream().map(Assignment::incidentId).distinct().forEach(from -> remind(decision, from, owed));
        decision.answer(decision.answer().strip());
        return units.stream().map(Assignments::name).toList();
    }

    static void leave(Decision decision, Assignment held, Incident target) {
        Departures.requireNoPatient(decision, held, "diverted");
        Departures.takeAway(decision, held, "Diverted to #" + target.id());
        decision.logFrom(
                decision.unit(held.unitId()),
                held.incidentId(),
                LogKind.STATUS,
                held.designator() + ": Diverted to #" + target.id() + ", and released.",
                null);
    }

    /** The crew is driving somewhere else, so it is told by radio as well as by page. */
    static void arrive(Decision decision, Assignment left, Incident target, String team, boolean beyondFirstAlarm) {
        List<UnitView> unit = List.of(decision.unit(left.unitId()));
        String name = Assignments.names(unit);
        Incident from = decision.incident(left.incidentId());
        Assignments.dispatch(decision, target, unit, team, beyondFirstAlarm);
        decision.log(target.id(), LogKind.DISPATCH, "Dispatched " + name + ", diverted from #" + from.id() + ".");
        Tasks.raiseUrgent(
                decision,
                target.id(),
                Departures.redirectionTopic(left.unitId()),
                "Tell %s: you are diverted from %s to %s at %s."
                        .formatted(
                                name,
                                from.scene().locationText(),
                                target.type(),
                                target.scene().locationText()),
                null);
        Dispatching.announce(decision, target, unit, Cause.REASSIGNED, "DIVERTED to this call from #" + from.id());
        decision.consequences().forEach(it -> it.dispatched(decision, target, unit, unit));
        decision.answer(decision.answer() + " Diverted " + name + " from #" + from.id() + " to #" + target.id() + ".");
    }

    private static void askIfInDoubt(Decision decision, UnitView unit, Incident from, Incident to) {
        Priorities priorities = Priorities.of(decision.manual());
        boolean onItsWay = unit.status() == UnitStatus.DISPATCHED || unit.status() == UnitStatus.EN_ROUTE;
        if (!onItsWay || priorities.of(from) <= priorities.of(to)) {
            decision.askAlso("Would take %s (%s) from %s, priority %d, for %s, priority %d."
                    .formatted(
                            unit.designator(),
                            unit.status().label(),
                            named(from),
                            priorities.of(from),
                            named(to),
                            priorities.of(to)));
        }
    }

    static String named(Incident incident) {
        return "#%d, %s at %s"
                .formatted(incident.id(), incident.type(), incident.scene().locationText());
    }

    /** A call with no unit left waits, and has its own timer. */
    private void remind(Decision decision, long from, List<Assignment> left) {
        if (Assignments.on(decision, from).isEmpty()) {
            decision.answer(decision.answer() + " #" + from + " has no unit now.");
        } else {
            String names = left.stream()
                    .filter(it -> it.incidentId() == from)
                    .map(Assignment::designator)
                    .collect(joining(", "));
            String text = "Diverted to #" + to + ": " + names + ". Send another, and tell those on the call.";
            Tasks.raiseUrgent(decision, from, "", text, null);
            decision.answer(decision.answer() + " #" + from + " needs another.");
        }
    }
}
