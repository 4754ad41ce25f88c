package org.greenline.allcall.commands;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Tally;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Citation;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogKind;

/**
 * Asks for substitutes while an all-call is short of help, or a task force of its leader. A task is on the incident that
 * its units left, since a status locks no other.
 */
final class GapTasks {

    private static final String SHORT = "/gaps";
    private static final String LEADER = "/leader/";

    private GapTasks() {}

    /** On the incident and its staging event, both locked. */
    static void renew(AllCallSteps steps) {
        renew(steps, steps.call().incidentId(), Set.of());
        steps.stagingEvent().ifPresent(event -> renew(steps, event.id(), Set.of()));
    }

    /** @param justLeft ids of slots; a task that was ticked off comes back only for one of these */
    static void renew(AllCallSteps steps, long incident, Set<Long> justLeft) {
        List<Slot> slots = steps.slots();
        Tally tally =
                Tally.of(steps.waves().stream().mapToInt(AllCallWave::needed).sum(), slots);
        Long event = steps.call().openStagingEventId();
        Set<Long> leftHere = steps.held().stream()
                .filter(it -> Objects.equals(event, it.incident().id()) == Objects.equals(event, incident))
                .map(it -> it.row().id())
                .collect(toSet());
        List<Slot> gaps = slots.stream()
                .filter(it -> it.isGap() && leftHere.contains(it.id()))
                .toList();
        String where = " on all-call " + steps.call().id() + ".";

        // Spare engines make up for a missing engine, but not for a unit that was asked for by kind.
        List<Slot> missed = gaps.stream()
                .filter(it -> !it.leader()
                        && (tally.found() < tally.needed() || it.taskForce().isEmpty()))
                .toList();
        String who = missed.stream()
                .map(it -> it.leaving() + (it.taskForce().isEmpty() ? "" : " (" + it.taskForce() + ")"))
                .collect(joining(", "));
        String ask = missed.size() == 1 ? ". Request a substitute" : ". Request substitutes";
        keep(steps, incident, SHORT, missed, justLeft, steps.call().pageName() + " is short: " + who + ask + where);

        for (String force : slots.stream()
                .filter(Slot::leader)
                .map(Slot::taskForce)
                .distinct()
                .toList()) {
            List<Slot> lost = gaps.stream()
                    .filter(it -> it.leader()
                            && it.taskForce().equals(force)
                            && tally.leaderless().contains(force))
                    .toList();
            String why = lost.stream().map(Slot::leaving).collect(joining());
            keep(
                    steps,
                    incident,
                    LEADER + force,
                    lost,
                    justLeft,
                    force + " has no leader: " + why + ". Request another" + where);
        }
    }

    /** The staging event has ended, so the incident asks for what it was still asking for. */
    static void takeOver(AllCallSteps steps, long event) {
        Predicate<IncidentTask> ours = task -> isOne(steps.call(), task);
        boolean asking = Tasks.outstanding(steps.decision(), event).stream().anyMatch(ours);
        Tasks.withdraw(steps.decision(), event, ours);
        Set<Long> left = steps.held().stream()
                .filter(it -> asking && it.incident().id() == event)
                .map(it -> it.row().id())
                .collect(toSet());
        renew(steps, steps.call().incidentId(), left);
    }

    private static boolean isOne(AllCall call, IncidentTask task) {
        return task.topic().equals(call.reference() + SHORT) || task.topic().startsWith(call.reference() + LEADER);
    }

    private static void keep(
            AllCallSteps steps, long incident, String subject, List<Slot> gaps, Set<Long> justLeft, String wording) {
        Decision decision = steps.decision();
        String topic = steps.call().reference() + subject;
        List<String> open = Tasks.outstanding(decision, incident).stream()
                .filter(task -> task.topic().equals(topic))
                .map(IncidentTask::wording)
                .toList();
        if (open.contains(wording) && !gaps.isEmpty()) {
            return;
        }
        Tasks.withdraw(decision, incident, topic);
        boolean news = gaps.stream().anyMatch(it -> justLeft.contains(it.id()));
        if (news || !(open.isEmpty() || gaps.isEmpty())) {
            Citation clause = steps.rules().firstWaves().stream()
                    .map(Cited::citation)
                    .findFirst()
                    .orElse(null);
            Tasks.raiseUrgent(decision, incident, topic, wording, clause);
        }
        if (news) {
            decision.log(incident, LogKind.SHORTFALL, wording);
            decision.answer((decision.answer() + " " + wording).strip());
        }
    }
}
