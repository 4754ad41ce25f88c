package org.greenline.incidents;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.RadioPractice.Act;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;

/** Telling units their channels and staging area. Each telling is a task, ticked off once it is said on the air. */
@ApplicationScoped
class Briefings {

    private static final String TOPIC = "channels";

    @Inject
    Assignments assignments;

    @Inject
    Tasks tasks;

    void tellAdded(Manual manual, Incident incident, List<UnitView> added) {
        tell(manual, incident, Assignments.names(added), Act.TELL_CHANNELS);
    }

    /** Replaces any telling that has not been said yet, since it is now wrong. */
    void tellEveryone(Manual manual, Incident incident, Act act) {
        tasks.withdraw(incident.id(), TOPIC);
        String units = assignments.on(incident.id()).stream()
                .map(Assignment::designator)
                .collect(joining(", "));
        tell(manual, incident, units, act);
    }

    void tellMoved(Manual manual, Incident incident, String units, String channel) {
        String text = "Tell " + units + ": switch to " + channel + " now.";
        tasks.raise(incident.id(), TOPIC, text, RadioPractice.cite(manual, Act.MOVE_CHANNEL));
    }

    private void tell(Manual manual, Incident incident, String units, Act act) {
        String plan = incident.radioPlan().inWords();
        if (!plan.isEmpty() && !units.isEmpty()) {
            tasks.raise(incident.id(), TOPIC, "Tell " + units + ": " + plan + ".", RadioPractice.cite(manual, act));
        }
    }
}
