package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;

/** A unit leaves an incident that goes on: what it takes with it, and what the incident must then be reminded of. */
public final class Departures {

    private static final String NO_COMMAND = "no command";

    private Departures() {}

    /** The topic of the tasks that a unit's leaving raises, which go if that is undone. */
    public static String topic(long unit) {
        return "left:" + unit;
    }

    public static void commandTaken(Decision decision, Incident incident) {
        if (!incident.commandGivenUpBy().isEmpty()) {
            Tasks.withdraw(decision, incident.id(), NO_COMMAND);
        }
    }

    /** By its own word: available, or out of service. */
    static void release(Decision decision, UnitView unit, Assignment held, UnitStatus status, Instant at) {
        boolean onTheWay = !held.arrived();
        if (status == UnitStatus.OUT_OF_SERVICE) {
            if (onTheWay || (unit.status() != UnitStatus.AT_HOSPITAL && Assignments.hasPatient(decision, held))) {
                decision.edit(held).dropOut();
            }
            askForAnother(decision, unit, held, onTheWay);
        }
        Assignments.release(decision, List.of(held), status);
        decision.edit(held).release(at);
        if (status == UnitStatus.AVAILABLE && onTheWay) {
            askIfStillNeeded(decision, unit, held);
        }
    }

    /** By the dispatcher's word. A crew on its way may get no page, so the answer always names it. */
    static void callOff(Decision decision, List<Assignment> held) {
        String onTheWay = held.stream()
                .filter(it -> !it.arrived())
                .map(Assignment::designator)
                .collect(joining(", "));
        Assignments.release(decision, held, UnitStatus.AVAILABLE);
        if (!onTheWay.isEmpty()) {
            decision.answer(decision.answer() + " Tell those on the way: " + onTheWay + ".");
        }
    }

    /** The topic of the task to tell a unit that it is diverted to the call or back on it, which goes if it leaves again. */
    static String redirectionTopic(long unit) {
        return "redirected:" + unit;
    }

    /** For another call, whose page says so: a cancellation might reach the crew after that, and stop it. */
    static void takeAway(Decision decision, Assignment held, String disposition) {
        decision.edit(held).release(decision.when());
        decision.edit(held).dropOut();
        decision.edit(held).endAs(disposition);
        Tasks.withdraw(decision, held.incidentId(), redirectionTopic(held.unitId()));
        decision.setStatus(List.of(decision.unit(held.unitId())), UnitStatus.AVAILABLE);
        decision.consequences().forEach(it -> it.released(decision, List.of(held)));
    }

    /** Once the units have been released. A closed incident keeps its last commander for the record. */
    static void giveUpCommand(Decision decision, List<Assignment> released) {
        for (Assignment gone : released) {
            Incident incident = decision.incident(gone.incidentId());
            String name = incident.command();
            if (incident.closedAt() == null
                    && (name.equals(gone.designator())
                            || name.equals(Assignments.name(decision.unit(gone.unitId()))))) {
                decision.edit(incident).vacateCommand();
                decision.log(incident.id(), LogKind.REPORT, name + " has left. Nobody has command.");
                if (!Assignments.working(decision, incident.id()).isEmpty()) {
                    Tasks.raiseUrgent(
                            decision,
                            incident.id(),
                            NO_COMMAND,
                            name + " has left, and nobody has command. Ask who takes it.",
                            null);
                    decision.answer(decision.answer() + " Nobody has command of #" + incident.id() + " now.");
                }
            }
        }
    }

    /** A unit with a patient stays with the patient, whatever else is waiting. */
    static void requireNoPatient(Decision decision, Assignment held, String act) {
        if (Assignments.hasPatient(decision, held)) {
            throw new Conflict(
                    "%s has a patient from #%d, so it cannot be %s. For another hospital, write \"%1$s transporting\" and its name."
                            .formatted(held.designator(), held.incidentId(), act));
        }
    }

    /** A slip of one digit clears the wrong unit, and the run card does not ask for a released unit again. */
    private static void askIfStillNeeded(Decision decision, UnitView unit, Assignment released) {
        if (!released.fillsRunCard() || decision.incident(released.incidentId()).closedAt() != null) {
            return;
        }
        List<UnitView> others = Assignments.units(
                decision,
                decision.rowsOn(released.incidentId(), Assignment.class).stream()
                        .filter(it -> it.unitId() != unit.id() && (it.releasedAt() == null || it.arrived()))
                        .toList());
        if (others.isEmpty() || (unit.care() != null && others.stream().allMatch(other -> other.care() == null))) {
            String text =
                    "%s was released before it arrived, and the call has no other %s. Send one, unless it was called off."
                            .formatted(
                                    unit.designator(),
                                    others.isEmpty() ? "unit" : unit.kindName().toLowerCase(Locale.ROOT));
            Tasks.raiseUrgent(decision, released.incidentId(), topic(unit.id()), text, null);
            decision.answer(decision.answer() + " " + text);
        }
    }

    /** An all-call asks for its own substitutes, and gives its own orders. */
    static boolean placeKept(Decision decision, Assignment held) {
        return decision.consequences().stream().anyMatch(it -> it.keepsPlace(decision, held));
    }

    private static void askForAnother(Decision decision, UnitView unit, Assignment held, boolean onTheWay) {
        String why = "";
        if (unit.status() != UnitStatus.AT_HOSPITAL && Assignments.hasPatient(decision, held)) {
            why = " went out of service while transporting. Ask whether its patient needs another ambulance.";
            if (decision.incident(held.incidentId()).closedAt() != null) {
                decision.askFirst(
                        "%s has a patient, and #%d is closed, so no board will show it. If the patient needs another ambulance, take a new call. Would put %1$s out of service."
                                .formatted(unit.designator(), held.incidentId()));
            }
        } else if (onTheWay && !placeKept(decision, held)) {
            why = " went out of service before it arrived. Send another, and tell those on scene.";
        }
        if (!why.isEmpty()) {
            Tasks.raiseUrgent(decision, held.incidentId(), topic(unit.id()), unit.designator() + why, null);
            decision.answer(decision.answer() + " " + unit.designator() + why);
        }
    }
}
