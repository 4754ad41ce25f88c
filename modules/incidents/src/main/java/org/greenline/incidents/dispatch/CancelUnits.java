package org.greenline.incidents.dispatch;

import java.util.List;
import java.util.Set;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Phrasing;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Calls units off an incident that goes on, and pages those that had not arrived. The result is their designators.
 *
 * @param on the incident that they are expected on; absent for any
 */
public record CancelUnits(
        List<String> named, @Nullable Long on, @Nullable String reason) implements Command<List<String>> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.holdersOf(lookup.unitsCalled(Assignments.FIELD, named));
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        return snapshot.unitsCalled(Assignments.FIELD, named);
    }

    @Override
    public List<String> decide(Decision decision) {
        String why = TypedText.line("reason", "The reason", reason, 200);
        String said = "Cancelled" + (why.isEmpty() ? "" : " (" + why + ")");
        List<UnitView> units = Assignments.atLeastOne(decision.units(units(decision)));
        List<Assignment> held = units.stream()
                .map(unit -> Assignments.required(decision, unit, on))
                .toList();
        held.forEach(it -> Departures.requireNoPatient(decision, it, "cancelled"));
        List<Long> incidents =
                held.stream().map(Assignment::incidentId).distinct().toList();
        decision.answer("Cancelled " + Assignments.names(units) + " from "
                + Phrasing.allOf(incidents.stream().map(id -> "#" + id).toList()) + ".");
        held.forEach(it -> askIfOnlyAmbulance(decision, it, held));
        for (Assignment it : held) {
            decision.edit(it).endAs(said);
            StatusLines.log(
                    decision,
                    decision.unit(it.unitId()),
                    it.incidentId(),
                    UnitStatus.AVAILABLE,
                    decision.when(),
                    said + ", and released");
        }
        Departures.callOff(decision, held);
        Departures.giveUpCommand(decision, held);
        incidents.forEach(id -> waitAgainIfNobodyCame(decision, id));
        return units.stream().map(Assignments::name).toList();
    }

    /** Until a crew has seen the patient, nobody can know that no ambulance is needed. */
    private static void askIfOnlyAmbulance(Decision decision, Assignment held, List<Assignment> leaving) {
        List<Assignment> all = decision.rowsOn(held.incidentId(), Assignment.class);
        boolean only = decision.unit(held.unitId()).care() != null
                && all.stream().noneMatch(Assignment::arrived)
                && Assignments.units(
                                decision,
                                all.stream()
                                        .filter(it -> it.releasedAt() == null && !leaving.contains(it))
                                        .toList())
                        .stream()
                        .allMatch(unit -> unit.care() == null);
        if (only) {
            decision.askFirst("Would cancel %s, and leave %s with no ambulance before any unit has arrived."
                    .formatted(
                            Assignments.names(Assignments.units(decision, leaving)),
                            DivertUnits.named(decision.incident(held.incidentId()))));
        }
    }

    /** Whether such a call is over is the dispatcher's to say, by closing it. */
    private static void waitAgainIfNobodyCame(Decision decision, long incident) {
        boolean nobody = decision.rowsOn(incident, Assignment.class).stream()
                .noneMatch(it -> it.releasedAt() == null || (it.arrived() && !it.droppedOut()));
        if (nobody && decision.incident(incident).closedAt() == null) {
            Assignments.oweAgain(decision, incident);
            decision.answer(decision.answer() + " #" + incident + " has no unit now: send another, or close it.");
        }
    }
}
