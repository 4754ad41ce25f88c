package org.greenline.incidents.channels;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.rules.RadioPractice.Act;
import org.greenline.incidents.tasks.LikeTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;

/** Telling units their channels and where to go. Each telling is a task, ticked off once it is said on the air. */
public final class Briefings {

    public static final String TOPIC = "channels";

    private static final String SWITCH = "switch to ";

    private Briefings() {}

    public static void tellAdded(Decision decision, Incident incident, List<UnitView> added) {
        tell(
                decision,
                incident,
                held(decision, incident, added.stream().map(Assignments::name).toList()),
                Act.TELL_CHANNELS);
    }

    /**
     * Tells units whose orders have changed. A telling to any of them that has not been said is now wrong, and is
     * replaced. A task to switch channels still holds.
     */
    public static void tellAgain(Decision decision, Incident incident, List<Assignment> changed, Act act) {
        List<Assignment> all = Assignments.on(decision, incident.id());
        Set<String> unchanged = all.stream()
                .filter(it -> !changed.contains(it))
                .map(Assignment::designator)
                .collect(toSet());
        Set<String> untold = new HashSet<>();
        for (IncidentTask task : Tasks.outstanding(decision, incident.id())) {
            List<String> whom = LikeTasks.whomItTells(task.wording());
            if (task.topic().equals(TOPIC) && !isSwitch(task) && !unchanged.containsAll(whom)) {
                Tasks.withdraw(decision, incident.id(), task::equals);
                untold.addAll(whom);
            }
        }
        tell(
                decision,
                incident,
                all.stream()
                        .filter(it -> changed.contains(it) || untold.contains(it.designator()))
                        .toList(),
                act);
    }

    /** A telling that has not been said would give these units their old channel. */
    static void replaceUntold(Decision decision, Incident incident, List<Assignment> moved) {
        Set<String> untold = Tasks.outstanding(decision, incident.id()).stream()
                .filter(task -> task.topic().equals(TOPIC) && !isSwitch(task))
                .flatMap(task -> LikeTasks.whomItTells(task.wording()).stream())
                .collect(toSet());
        List<Assignment> outdated =
                moved.stream().filter(it -> untold.contains(it.designator())).toList();
        if (!outdated.isEmpty()) {
            tellAgain(decision, incident, outdated, Act.TELL_CHANNELS);
        }
    }

    static void tellMoved(Decision decision, Incident incident, List<String> units, String channel) {
        raise(decision, incident, TOPIC, units, SWITCH + channel + " now", Act.MOVE_CHANNEL);
    }

    /** For units whose staging area has been taken away. */
    static void tellToGoIn(Decision decision, Incident incident, List<String> units) {
        raise(
                decision,
                incident,
                TOPIC,
                units,
                "there is no staging area now; go to " + incident.scene().locationText(),
                Act.TELL_CHANNELS);
    }

    private static boolean isSwitch(IncidentTask task) {
        return task.wording().startsWith(SWITCH, task.wording().indexOf(": ") + 2);
    }

    private static List<Assignment> held(Decision decision, Incident incident, List<String> designators) {
        return Assignments.on(decision, incident.id()).stream()
                .filter(it -> designators.contains(it.designator()))
                .toList();
    }

    private static void tell(Decision decision, Incident incident, List<Assignment> units, Act act) {
        UnitOrders.grouped(decision, incident, units).forEach((orders, names) -> {
            TeamPosting team = orders.team();
            raise(
                    decision,
                    incident,
                    TOPIC,
                    names,
                    (team == null ? "" : "you are " + team.team() + "; ") + orders.inWords(),
                    act);
        });
    }

    private static void raise(
            Decision decision, Incident incident, String topic, List<String> units, String words, Act act) {
        if (!words.isEmpty() && !units.isEmpty()) {
            Tasks.raise(
                    decision,
                    incident.id(),
                    topic,
                    "Tell " + String.join(", ", units) + ": " + words + ".",
                    RadioPractice.cite(decision.manual(), act));
        }
    }
}
