package org.greenline.incidents.channels;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.incidents.RadioPractice;
import org.greenline.incidents.RadioPractice.Act;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;

/** Telling units their channels and staging area. Each telling is a task, ticked off once it is said on the air. */
public final class Briefings {

    private static final String TOPIC = "channels";

    private Briefings() {}

    public static void tellAdded(Decision decision, Incident incident, List<UnitView> added) {
        tell(decision, incident, Assignments.names(added), Act.TELL_CHANNELS);
    }

    /** Replaces any telling that has not been said yet, since it is now wrong. */
    static void tellEveryone(Decision decision, Incident incident, Act act) {
        Tasks.withdraw(decision, incident.id(), TOPIC);
        tell(
                decision,
                incident,
                Assignments.on(decision, incident.id()).stream()
                        .map(Assignment::designator)
                        .collect(joining(", ")),
                act);
    }

    static void tellMoved(Decision decision, Incident incident, String units, String channel) {
        String text = "Tell " + units + ": switch to " + channel + " now.";
        Tasks.raise(decision, incident.id(), TOPIC, text, RadioPractice.cite(decision.manual(), Act.MOVE_CHANNEL));
    }

    private static void tell(Decision decision, Incident incident, String units, Act act) {
        String plan = incident.radioPlan().inWords();
        if (!plan.isEmpty() && !units.isEmpty()) {
            Tasks.raise(
                    decision,
                    incident.id(),
                    TOPIC,
                    "Tell " + units + ": " + plan + ".",
                    RadioPractice.cite(decision.manual(), act));
        }
    }
}
