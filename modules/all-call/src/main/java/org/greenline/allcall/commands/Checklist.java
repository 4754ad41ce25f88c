package org.greenline.allcall.commands;

import static java.util.Comparator.comparing;

import java.util.List;
import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.ChecklistStep;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Citation;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.IncidentTask;

/** What the centre owes on an all-call. The steps are tasks of its incident, so they stay on the board until done. */
public final class Checklist {

    private static final String MANAGER = "/manager";

    private Checklist() {}

    /** The all-call's own among these tasks, and all that its staging event still owes. The urgent come first. */
    public static List<IncidentTask> of(AllCall call, List<IncidentTask> tasks) {
        return tasks.stream()
                .filter(it -> it.topic().equals(call.reference())
                        || it.topic().equals(call.reference() + MANAGER)
                        || (!it.done() && (isOwn(call, it) || it.incidentId() != call.incidentId())))
                .sorted(comparing(it -> it.done() || !it.urgent()))
                .toList();
    }

    public static List<String> open(AllCall call, List<IncidentTask> tasks) {
        return of(call, tasks).stream()
                .filter(it -> !it.done())
                .map(IncidentTask::wording)
                .toList();
    }

    /** Each broadcast calls for the steps again, but one that is still open is not listed twice. */
    static void raise(Decision decision, AllCall call) {
        List<String> open = open(call, Tasks.outstanding(decision, call.incidentId()));
        for (Cited<ChecklistStep> step : AllCallRules.of(decision.manual()).checklist()) {
            String wording = step.rule().wording();
            if (!open.contains(wording)) {
                Tasks.raise(decision, call.incidentId(), call.reference(), wording, step.citation());
            }
        }
    }

    static void askForManager(Decision decision, AllCall call) {
        String wording = "Name the staging area manager for all-call " + call.id() + ".";
        Citation clause = AllCallRules.of(decision.manual()).cite(AllCallPractice.Act.STAFF_STAGING);
        Tasks.raise(decision, call.incidentId(), call.reference() + MANAGER, wording, clause);
    }

    static void managerNamed(Decision decision, AllCall call) {
        Tasks.outstanding(decision, call.incidentId()).stream()
                .filter(it -> it.topic().equals(call.reference() + MANAGER))
                .forEach(it -> Tasks.tickOff(decision, it));
    }

    /** Tones that have not gone out by now must not go out at all. */
    static void standDown(Decision decision, AllCall call, List<String> onTheWay) {
        Tasks.withdraw(decision, call.incidentId(), task -> isOwn(call, task) && !ChannelSwitches.isOne(call, task));
        String wording = "Announce the stand-down of all-call " + call.id() + ", and tell those who were notified."
                + (onTheWay.isEmpty() ? "" : " Tell " + String.join(", ", onTheWay) + ": you are released.");
        Tasks.raise(decision, call.incidentId(), call.reference(), wording, null);
    }

    private static boolean isOwn(AllCall call, IncidentTask task) {
        return task.topic().equals(call.reference()) || task.topic().startsWith(call.reference() + "/");
    }
}
