package org.greenline.incidents.tasks;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.greenline.eventtypes.CallContextRules;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Raises, withdraws and ticks off an incident's tasks. A newer task on a topic can replace an older one. */
public final class Tasks {

    private Tasks() {}

    /** Those not done, as they are shown: the urgent ones first, then the oldest. */
    public static List<IncidentTask> inOrder(List<IncidentTask> tasks) {
        return tasks.stream()
                .filter(task -> !task.done())
                .sorted(comparing(task -> !task.urgent()))
                .toList();
    }

    /** Oldest first. */
    public static List<IncidentTask> outstanding(Snapshot at, long incident) {
        return at.rowsOn(incident, IncidentTask.class).stream()
                .filter(task -> !task.done())
                .toList();
    }

    /** Not logged here: the act that calls for the task is, and so is ticking it off. */
    public static IncidentTask raise(
            Decision decision, long incident, String topic, String wording, @Nullable Citation citation) {
        return decision.insert(new IncidentTask(incident, topic, wording, citation));
    }

    public static void raiseUrgent(
            Decision decision, long incident, String topic, String wording, @Nullable Citation citation) {
        raise(decision, incident, topic, wording, citation).putFirst();
    }

    /** Raises what the manual asks for now and has not been raised. Run whenever the type, the place or the calls change. */
    public static void raiseDue(Decision decision, Incident incident) {
        Manual manual = decision.manual();
        boolean inSeason = decision.fireSeason();
        CallContextRules rules = CallContextRules.of(manual);
        boolean inSra = incident.scene().sra();
        List<Cited<String>> due = rules.tasks(incident.type(), inSeason, inSra);
        List<String> wordings = due.stream().map(Cited::rule).toList();
        // A call to law enforcement outlives a change of type. One about the SRA goes with the flag, or gives way to
        // another.
        if (!inSra || wordings.stream().anyMatch(rules::isForSra)) {
            withdraw(
                    decision,
                    incident.id(),
                    task -> rules.isForSra(task.wording()) && !wordings.contains(task.wording()));
        }
        for (Cited<String> task : due) {
            raiseOnce(decision, incident, "", task);
        }
        if (rules.repeatedReports(incident.type(), inSeason).isPresent()) {
            List<OpenIncident> open = new ArrayList<>(decision.openIncidents());
            open.removeIf(other -> other.id() == incident.id());
            open.add(OpenIncident.of(manual, incident, decision.rowsOn(incident.id(), IncidentCall.class)));
            new Vicinity(manual, SceneMapper.location(incident.scene()), open)
                    .repeatedReports(incident.type(), inSeason, decision.when(), 0)
                    .ifPresent(it -> raiseOnce(
                            decision,
                            incident,
                            UpgradeAdvice.topic(it.becomes()),
                            new Cited<>(UpgradeAdvice.forRepeatedReports(it.becomes()), it.citation())));
        }
    }

    /** Takes tasks off the board that have become wrong. */
    public static void withdraw(Decision decision, long incident, String topic) {
        withdraw(decision, incident, task -> task.topic().equals(topic));
    }

    public static void withdraw(Decision decision, long incident, Predicate<IncidentTask> which) {
        for (IncidentTask task : outstanding(decision, incident)) {
            if (which.test(task)) {
                decision.edit(task).tickOff(decision.when(), "");
                decision.log(incident, LogKind.TASK, "Replaced before it was done: " + task.wording(), task.citation());
            }
        }
    }

    /** Harmless when it is done already. */
    public static void tickOff(Decision decision, IncidentTask task) {
        if (!task.done()) {
            decision.edit(task).tickOff(decision.when(), decision.who());
            decision.log(task.incidentId(), LogKind.TASK, "Done: " + task.wording(), task.citation());
        }
    }

    /** A notification that was withdrawn, not done, is raised again when it falls due again. */
    private static void raiseOnce(Decision decision, Incident incident, String topic, Cited<String> task) {
        if (decision.rowsOn(incident.id(), IncidentTask.class).stream()
                .noneMatch(it -> it.wording().equals(task.rule())
                        && !(topic.isEmpty() && it.done() && it.doneBy().isEmpty()))) {
            raise(decision, incident.id(), topic, task.rule(), task.citation());
            decision.log(incident.id(), LogKind.TASK, "To do: " + task.rule(), task.citation());
        }
    }
}
