package org.greenline.premises.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.storage.PremiseNoteStore;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;

/** Raises an urgent task for each hazard at an incident's premises, for the units that have not heard of it. */
@ApplicationScoped
public class HazardTasks implements Consequences {
    private static final String TOPIC = "premise hazard ";
    private static final String FOR_LATER_UNITS = " for later units";

    /** So that a warning fits in a page. */
    private static final int LONGEST_LOCATION = 140;

    @Override
    public void located(Decision decision, Incident incident) {
        List<PremiseNoteView> hazards = hazardsAt(decision, SceneMapper.location(incident.scene()));
        Tasks.withdraw(
                decision,
                incident.id(),
                task -> task.topic().startsWith(TOPIC) && hazards.stream().noneMatch(it -> isAbout(task, it)));
        for (PremiseNoteView hazard : hazards) {
            if (!isToBeToldToAll(decision, incident, hazard)
                    && !(wasRaised(decision, incident, hazard) && wasThereAlready(decision, incident, hazard))) {
                tellAll(decision, incident, hazard);
            }
        }
    }

    @Override
    public void sending(Decision decision, Incident incident, List<UnitView> units) {
        for (PremiseNoteView hazard : hazardsAt(decision, SceneMapper.location(incident.scene()))) {
            if (!wasRaised(decision, incident, hazard)) {
                tellAll(decision, incident, hazard);
            } else if (!isToBeToldToAll(decision, incident, hazard) && !units.isEmpty()) {
                Tasks.raiseUrgent(
                        decision,
                        incident.id(),
                        topic(hazard) + FOR_LATER_UNITS,
                        "Tell " + Assignments.names(units) + ": " + warning(hazard),
                        null);
            }
        }
    }

    static void tellAll(Decision decision, Incident incident, PremiseNoteView hazard) {
        Tasks.raiseUrgent(decision, incident.id(), topic(hazard), "Tell every unit: " + warning(hazard), null);
    }

    /** A task stays if the note was renewed, since another note then says the same. */
    static void withdraw(Decision decision, Incident incident, PremiseNoteView withdrawn) {
        List<PremiseNoteView> others = hazardsAt(decision, SceneMapper.location(incident.scene())).stream()
                .filter(it -> it.id() != withdrawn.id())
                .toList();
        Tasks.withdraw(
                decision,
                incident.id(),
                task -> isAbout(task, withdrawn) && others.stream().noneMatch(it -> isAbout(task, it)));
    }

    static String warning(PremiseNoteView hazard) {
        String place = hazard.location().length() > LONGEST_LOCATION
                ? hazard.location().substring(0, LONGEST_LOCATION) + "…"
                : hazard.location();
        return (hazard.uncertain() ? "Premise hazard, if this is " : "Premise hazard at ") + place + ": "
                + hazard.text();
    }

    /** Also the task that a page leaves for the units that it cannot reach, which has no topic. */
    static boolean isAbout(IncidentTask task, PremiseNoteView hazard) {
        return task.topic().equals(topic(hazard))
                || task.topic().equals(topic(hazard) + FOR_LATER_UNITS)
                || task.wording().endsWith(warning(hazard));
    }

    static boolean wasRaised(Decision decision, Incident incident, PremiseNoteView hazard) {
        return decision.rowsOn(incident.id(), IncidentTask.class).stream().anyMatch(task -> isAbout(task, hazard));
    }

    private static boolean isToBeToldToAll(Decision decision, Incident incident, PremiseNoteView hazard) {
        return Tasks.outstanding(decision, incident.id()).stream()
                .anyMatch(task -> task.topic().equals(topic(hazard)));
    }

    /** As when only a detail is added to its location. */
    private static boolean wasThereAlready(Decision decision, Incident incident, PremiseNoteView hazard) {
        return decision.openIncidents().stream()
                .filter(before -> before.id() == incident.id())
                .flatMap(before -> hazardsAt(decision, before.location()).stream())
                .anyMatch(it -> it.id() == hazard.id());
    }

    private static List<PremiseNoteView> hazardsAt(IdLookup at, Location location) {
        return at.part(PremiseNoteStore.class).index().at(location, at.when().atZone(at.zone())).stream()
                .filter(PremiseNoteView::hazard)
                .toList();
    }

    private static String topic(PremiseNoteView hazard) {
        return TOPIC + hazard.id();
    }
}
