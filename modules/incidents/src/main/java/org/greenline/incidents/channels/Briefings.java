package org.greenline.incidents.channels;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.rules.RadioPractice.Act;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.RadioPlan;

/** Telling units their channels and staging area. Each telling is a task, ticked off once it is said on the air. */
public final class Briefings {

    public static final String TOPIC = "channels";

    private Briefings() {}

    public static void tellAdded(Decision decision, Incident incident, List<UnitView> added) {
        tell(decision, incident, Assignments.names(added), Act.TELL_CHANNELS);
    }

    /** Units that leave staging for their work are told only the channels. */
    public static void tellAssigned(Decision decision, Incident incident, String units) {
        RadioPlan plan = incident.radioPlan();
        String channels = new RadioPlan(plan.commandChannel(), plan.tacticalChannel(), "").inWords();
        raise(decision, incident, "", units, channels, Act.TELL_CHANNELS);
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
        raise(decision, incident, TOPIC, units, "switch to " + channel + " now", Act.MOVE_CHANNEL);
    }

    private static void tell(Decision decision, Incident incident, String units, Act act) {
        raise(decision, incident, TOPIC, units, incident.radioPlan().inWords(), act);
    }

    private static void raise(Decision decision, Incident incident, String topic, String units, String words, Act act) {
        if (!words.isEmpty() && !units.isEmpty()) {
            Tasks.raise(
                    decision,
                    incident.id(),
                    topic,
                    "Tell " + units + ": " + words + ".",
                    RadioPractice.cite(decision.manual(), act));
        }
    }
}
