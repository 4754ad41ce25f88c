package org.greenline.premises.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.nearby.OpenIncident;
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
        List<PremiseNoteView> hazards = hazardsOn(decision, incident);
        Tasks.withdraw(
                decision,
                incident.id(),
                task -> task.topic().startsWith(TOPIC) && hazards.stream().noneMatch(it -> isAbout(task, it)));
        for (PremiseNoteView hazard : hazards) {
            if (!isToBeToldToAll(decision, incident, hazard)
                    && !(wasRaised(decision, incident, hazard) && !isNewlyAt(decision, incident, hazard))) {
                tellAll(decision, incident, hazard);
            }
        }
    }

    @Override
    public void sending(Decision decision, Incident incident, List<UnitView> units) {
        for (PremiseNoteView hazard : hazardsOn(decision, incident)) {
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
        List<PremiseNoteView> others = hazardsOn(decision, incident).stream()
                .filter(it -> it.id() != withdrawn.id())
                .toList();
        Tasks.withdraw(
                decision,
                incident.id(),
                task -> isAbout(task, withdrawn) && others.stream().noneMatch(it -> isAbout(task, it)));
    }

    @Override
    public List<String> hazards(Decision decision, Incident incident) {
        return hazardsOn(decision, incident).stream().map(HazardTasks::warning).toList();
    }

    static String warning(PremiseNoteView hazard) {
        return (hazard.uncertain() ? "Premise hazard, if this is " : "Premise hazard at ") + placeAndWords(hazard);
    }

    private static String placeAndWords(PremiseNoteView hazard) {
        String place = hazard.location().length() > LONGEST_LOCATION
                ? hazard.location().substring(0, LONGEST_LOCATION) + "…"
                : hazard.location();
        return place + ": " + hazard.text();
    }

    /** Also the task that a page leaves for the units that it cannot reach, which has no topic. */
    static boolean isAbout(IncidentTask task, PremiseNoteView hazard) {
        return task.topic().equals(topic(hazard))
                || task.topic().equals(topic(hazard) + FOR_LATER_UNITS)
                || (task.wording().contains("Premise hazard") && task.wording().endsWith(placeAndWords(hazard)));
    }

    static boolean wasRaised(Decision decision, Incident incident, PremiseNoteView hazard) {
        return decision.rowsOn(incident.id(), IncidentTask.class).stream().anyMatch(task -> isAbout(task, hazard));
    }

    private static boolean isToBeToldToAll(Decision decision, Incident incident, PremiseNoteView hazard) {
        return Tasks.outstanding(decision, incident.id()).stream()
                .anyMatch(task -> task.topic().equals(topic(hazard)));
    }

    /** Not when only a detail is added to its location, nor for a place that only a caller gave. */
    private static boolean isNewlyAt(Decision decision, Incident incident, PremiseNoteView hazard) {
        Predicate<Location> hasIt = where -> hazardsAt(decision, where).stream().anyMatch(it -> it.id() == hazard.id());
        Optional<Location> before = decision.openIncidents().stream()
                .filter(it -> it.id() == incident.id())
                .map(OpenIncident::location)
                .findFirst();
        return before.isEmpty() || (!hasIt.test(before.get()) && hasIt.test(SceneMapper.location(incident.scene())));
    }

    private static List<PremiseNoteView> hazardsOn(Decision decision, Incident incident) {
        return decision.part(PremiseNoteStore.class).notesOn(decision, incident).stream()
                .filter(PremiseNoteView::hazard)
                .toList();
    }

    private static List<PremiseNoteView> hazardsAt(IdLookup at, Location location) {
        return at.part(PremiseNoteStore.class).index().at(location, at.localTime()).stream()
                .filter(PremiseNoteView::hazard)
                .toList();
    }

    private static String topic(PremiseNoteView hazard) {
        return TOPIC + hazard.id();
    }
}
