package org.greenline.incidents.updates;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Releases the units, except one that has a patient: it stays on the closed incident until it clears. */
public record CloseIncident(long incident, @Nullable String disposition) implements Command<NoResult> {

    private static final int MOST_TASKS_NAMED = 4;

    private record Split(List<Assignment> staying, List<Assignment> leaving) {
        static Split of(Decision decision, List<Assignment> held) {
            List<Assignment> staying = held.stream()
                    .filter(it -> Assignments.hasPatient(decision, it))
                    .toList();
            return new Split(
                    staying, held.stream().filter(it -> !staying.contains(it)).toList());
        }
    }

    @Override
    public LockScope scope(IdLookup lookup) {
        Set<Long> incidents = new HashSet<>(Set.of(incident));
        lookup.consequences().forEach(it -> incidents.addAll(it.closedWith(lookup, incident)));
        lookup.consequences().forEach(it -> incidents.addAll(it.heirs(lookup, incident)));
        return LockScope.of(incidents);
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return Assignments.unitsOn(snapshot, snapshot.scopeOf(this));
    }

    @Override
    public NoResult decide(Decision decision) {
        String outcome = TypedText.line("disposition", "The disposition", disposition, 300);
        Incident it = decision.openIncident(incident);
        Set<Long> closing = new TreeSet<>(decision.scopeOf(this).incidents());
        decision.consequences().forEach(each -> closing.removeAll(each.heirs(decision, incident)));
        decision.consequences().forEach(each -> each.handingOver(decision, it));
        List<Assignment> held = closing.stream()
                .flatMap(id -> Assignments.on(decision, id).stream())
                .toList();
        Split split = Split.of(decision, held);
        List<UnitView> leaving = Assignments.units(decision, split.leaving());
        List<UnitView> onTheWay = leaving.stream()
                .filter(unit -> unit.status() == UnitStatus.EN_ROUTE || unit.status() == UnitStatus.STAGED)
                .toList();
        String stay = split.staying().isEmpty()
                ? ""
                : " " + stillOut(Assignments.names(Assignments.units(decision, split.staying())));
        if (!held.isEmpty()) {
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
                            urgentTasks(decision)));
        }
        if (held.isEmpty() && isUnanswered(decision, it)) {
            decision.askFirst("Would close #%d, %s at %s, priority %d, which is still without help."
                    .formatted(
                            incident,
                            it.type(),
                            it.scene().locationText(),
                            Priorities.of(decision.manual()).of(it)));
        }
        close(decision, it, outcome);
        decision.answer("Closed #" + incident + (leaving.isEmpty() ? "." : " and released its units.") + stay
                + (onTheWay.isEmpty() ? "" : " Tell those on the way: " + Assignments.names(onTheWay) + ".")
                + decision.answer());
        return NoResult.DONE;
    }

    public static void close(Decision decision, Incident incident, String outcome) {
        long id = incident.id();
        Split split = Split.of(decision, Assignments.on(decision, id));
        if (!split.leaving().isEmpty()) {
            Assignments.release(decision, split.leaving(), UnitStatus.AVAILABLE);
            decision.log(id, LogKind.STATUS, "Released " + names(split.leaving()) + ".");
        }
        if (!split.staying().isEmpty()) {
            decision.log(id, LogKind.STATUS, stillOut(names(split.staying())));
        }
        Tasks.outstanding(decision, id)
                .forEach(task ->
                        decision.log(id, LogKind.TASK, "Not done at the close: " + task.wording(), task.citation()));
        decision.consequences().forEach(it -> it.closing(decision, incident));
        decision.edit(incident).close(decision.when(), outcome);
        decision.log(id, LogKind.CLOSED, outcome.isEmpty() ? "Closed." : "Closed: " + outcome);
    }

    /** The first few, and a count of the rest. */
    private String urgentTasks(Decision decision) {
        List<String> urgent = Tasks.outstanding(decision, incident).stream()
                .filter(IncidentTask::urgent)
                .map(IncidentTask::wording)
                .toList();
        return urgent.isEmpty()
                ? ""
                : " Urgent, and not done: "
                        + String.join(" ", urgent.subList(0, Math.min(MOST_TASKS_NAMED, urgent.size())))
                        + (urgent.size() > MOST_TASKS_NAMED
                                ? " And " + (urgent.size() - MOST_TASKS_NAMED) + " more."
                                : "");
    }

    /** A slip of one digit would take it off the board with nobody the wiser. */
    private static boolean isUnanswered(Decision decision, Incident incident) {
        IncidentState state = IncidentState.of(decision, incident);
        return state == IncidentState.WAITING
                || (state == IncidentState.FINISHED
                        && decision.rowsOn(incident.id(), Assignment.class).stream()
                                .noneMatch(Assignment::arrived));
    }

    private static String stillOut(String names) {
        return "With a patient, and unavailable until cleared: " + names + ".";
    }

    private static String names(List<Assignment> assignments) {
        return assignments.stream().map(Assignment::designator).collect(joining(", "));
    }
}
