package org.greenline.incidents.updates;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.commands.Scope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Typed;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Releases the units, except one that has a patient: it stays on the closed incident until it clears. */
public record CloseIncident(long incident, @Nullable String disposition) implements Command<Done> {

    @Override
    public Scope scope(Directory directory) {
        Set<Long> incidents = new HashSet<>(Set.of(incident));
        directory.consequences().forEach(it -> incidents.addAll(it.closedWith(directory, incident)));
        return Scope.of(incidents);
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return scope(snapshot).incidents().stream()
                .flatMap(id -> Assignments.unitsOn(snapshot, id).stream())
                .toList();
    }

    @Override
    public Done decide(Decision decision) {
        String outcome = Typed.line("disposition", "The disposition", disposition, 300);
        Incident it = decision.openIncident(incident);
        List<UnitView> units = decision.units(units(decision));
        List<UnitView> staying = decision.holding(units(decision)).stream()
                .filter(held -> Assignments.hasPatient(decision, held))
                .map(held -> decision.unit(held.unitId()))
                .toList();
        List<UnitView> leaving =
                units.stream().filter(unit -> !staying.contains(unit)).toList();
        String stay = staying.isEmpty() ? "" : " " + stillOut(Assignments.names(staying));
        if (!units.isEmpty()) {
            decision.askFirst("Would close #%d, %s at %s%s, and release %s.%s%s"
                    .formatted(
                            incident,
                            it.type(),
                            it.scene().locationText(),
                            it.alarmLevel() > 1 ? ", at alarm " + it.alarmLevel() : "",
                            leaving.isEmpty()
                                    ? "no unit"
                                    : leaving.size()
                                            + (leaving.size() == 1 ? " unit: " : " units: ")
                                            + Assignments.names(leaving),
                            stay,
                            Tasks.outstanding(decision, incident).stream()
                                    .filter(IncidentTask::urgent)
                                    .map(task -> " Urgent, and not done: " + task.wording())
                                    .reduce("", (earlier, later) -> later)));
        }
        close(decision, it, outcome);
        decision.answer("Closed #" + incident + (leaving.isEmpty() ? "." : " and released its units.") + stay);
        return Done.DONE;
    }

    public static void close(Decision decision, Incident incident, String outcome) {
        long id = incident.id();
        List<Assignment> held = Assignments.on(decision, id);
        List<Assignment> staying =
                held.stream().filter(it -> Assignments.hasPatient(decision, it)).toList();
        List<Assignment> leaving =
                held.stream().filter(it -> !staying.contains(it)).toList();
        if (!leaving.isEmpty()) {
            Assignments.release(decision, leaving, UnitStatus.AVAILABLE);
            decision.log(id, LogKind.STATUS, "Released " + names(leaving) + ".");
        }
        if (!staying.isEmpty()) {
            decision.log(id, LogKind.STATUS, stillOut(names(staying)));
        }
        Tasks.outstanding(decision, id)
                .forEach(task ->
                        decision.log(id, LogKind.TASK, "Not done at the close: " + task.wording(), task.citation()));
        decision.consequences().forEach(it -> it.closing(decision, incident));
        decision.edit(incident).close(decision.when(), outcome);
        decision.log(id, LogKind.CLOSED, outcome.isEmpty() ? "Closed." : "Closed: " + outcome);
    }

    private static String stillOut(String names) {
        return "With a patient, and unavailable until cleared: " + names + ".";
    }

    private static String names(List<Assignment> assignments) {
        return assignments.stream().map(Assignment::designator).collect(joining(", "));
    }
}
