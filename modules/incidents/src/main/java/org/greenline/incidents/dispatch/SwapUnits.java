package org.greenline.incidents.dispatch;

import java.util.List;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Has two units take each other's places: they exchange incidents, or one that is free replaces the other.
 *
 * @param on the incident that the first is expected on; absent for any
 */
public record SwapUnits(String one, String other, @Nullable Long on) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.holdersOf(both(lookup));
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return both(snapshot);
    }

    @Override
    public NoResult decide(Decision decision) {
        UnitView first = decision.unit(both(decision).get(0));
        UnitView second = decision.unit(both(decision).get(1));
        Assignment ofFirst = Assignments.heldBy(decision, first, on).orElse(null);
        Assignment ofSecond = Assignments.heldBy(decision, second, null).orElse(null);
        if (ofFirst != null && ofSecond != null) {
            exchange(decision, ofFirst, ofSecond);
        } else if (ofFirst != null) {
            replace(decision, ofFirst, second);
        } else if (ofSecond != null) {
            replace(decision, ofSecond, first);
        } else {
            throw new Conflict("Neither " + first.designator() + " nor " + second.designator() + " is on an incident.");
        }
        askIfUnlike(decision, first, second);
        return NoResult.DONE;
    }

    private List<Long> both(IdLookup lookup) {
        List<Long> ids =
                List.of(lookup.unitCalled(Assignments.FIELD, one), lookup.unitCalled(Assignments.FIELD, other));
        if (ids.get(0).equals(ids.get(1))) {
            throw new BadInput(Assignments.FIELD, "A swap needs two different units.");
        }
        return ids;
    }

    private static void exchange(Decision decision, Assignment one, Assignment other) {
        if (one.incidentId() == other.incidentId()) {
            throw new Conflict("%s and %s are both on #%d, so there is nothing to swap."
                    .formatted(one.designator(), other.designator(), one.incidentId()));
        }
        Incident ofOne = decision.openIncident(one.incidentId());
        Incident ofOther = decision.openIncident(other.incidentId());
        decision.askFirst("Would send %s (%s) to %s; and %s (%s) to %s."
                .formatted(
                        one.designator(),
                        decision.unit(one.unitId()).status().label(),
                        DivertUnits.named(ofOther),
                        other.designator(),
                        decision.unit(other.unitId()).status().label(),
                        DivertUnits.named(ofOne)));
        DivertUnits.leave(decision, one, ofOther);
        DivertUnits.leave(decision, other, ofOne);
        if (!placeTaken(decision, other, one.unitId())) {
            DivertUnits.arrive(decision, one, ofOther, other.team(), other.beyondFirstAlarm());
        }
        if (!placeTaken(decision, one, other.unitId())) {
            DivertUnits.arrive(decision, other, ofOne, one.team(), one.beyondFirstAlarm());
        }
        Departures.giveUpCommand(decision, List.of(one, other));
        decision.answer(decision.answer().strip());
    }

    private static void replace(Decision decision, Assignment held, UnitView relief) {
        Departures.requireNoPatient(decision, held, "swapped");
        Incident incident = decision.openIncident(held.incidentId());
        UnitView leaving = decision.unit(held.unitId());
        String effect = "%s replaces %s on #%d.".formatted(relief.designator(), leaving.designator(), incident.id());
        decision.answer(effect);
        if (held.arrived()) {
            decision.askFirst("Would release %s now from %s, where it has arrived, and dispatch %s."
                    .formatted(leaving.designator(), DivertUnits.named(incident), relief.designator()));
        }
        decision.edit(held).dropOut();
        decision.edit(held).endAs("Replaced by " + relief.designator());
        Departures.callOff(decision, List.of(held));
        decision.logFrom(
                leaving,
                incident.id(),
                LogKind.STATUS,
                leaving.designator() + ": Replaced by " + relief.designator() + ", and released.",
                null);
        if (relief.sharesCrewWith(leaving) && relief.status() == UnitStatus.CREW_AWAY) {
            // The crew changes vehicles.
            decision.correctStatus(relief, UnitStatus.AVAILABLE, decision.when(), null);
        }
        if (!placeTaken(decision, held, relief.id())) {
            List<UnitView> going = List.of(decision.unit(relief.id()));
            Assignments.dispatch(decision, incident, going, held.team(), held.beyondFirstAlarm());
            for (Assignment taken : decision.holding(List.of(relief.id()))) {
                taken.switchTo(held.channel());
                taken.workIn(held.division());
            }
            decision.log(
                    incident.id(),
                    LogKind.DISPATCH,
                    "Dispatched " + relief.designator() + ", in place of " + leaving.designator() + ".");
            Dispatching.announce(decision, incident, going, Cause.REASSIGNED, "In place of " + leaving.designator());
        }
        Departures.giveUpCommand(decision, List.of(held));
    }

    private static boolean placeTaken(Decision decision, Assignment left, long relief) {
        return decision.consequences().stream().anyMatch(it -> it.relieving(decision, left, relief));
    }

    private static void askIfUnlike(Decision decision, UnitView one, UnitView other) {
        if (!one.kind().equals(other.kind()) || one.care() != other.care()) {
            String effect = decision.question().isEmpty() ? "Would swap them." : decision.question();
            decision.askFirst("%s (%s) and %s (%s) are not alike. %s"
                    .formatted(one.designator(), what(one), other.designator(), what(other), effect));
        }
    }

    private static String what(UnitView unit) {
        return unit.care() == null || !unit.careMark().isEmpty()
                ? unit.kindName()
                : unit.care().label() + " " + unit.kindName();
    }
}
