package org.greenline.incidents.tasks;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Urgent tasks to tell the units on an incident what has changed since they were sent. */
public final class UrgentTasks {

    private static final String MOVED = "moved";
    private static final String RETYPED = "retyped";
    private static final String STAGE = "stage";
    private static final String TO_STAGE = " to stage until law enforcement has secured the scene";

    private UrgentTasks() {}

    public static void moved(Decision decision, Incident incident, String from) {
        Tasks.withdraw(decision, incident.id(), MOVED);
        String text = "the incident is at " + incident.scene().locationText() + ", not at " + from + ".";
        tell(decision, incident, Assignments.working(decision, incident.id()), MOVED, text, null);
    }

    /** Those on scene need not be told of a change that they asked for. */
    public static void retyped(Decision decision, Incident incident, EventCode from, boolean askedFromScene) {
        Tasks.withdraw(decision, incident.id(), RETYPED);
        if (!Gravity.at(decision.manual(), incident).isLesser(incident.type(), from)) {
            List<UnitView> units = Assignments.working(decision, incident.id()).stream()
                    .filter(unit -> !askedFromScene || unit.status() != UnitStatus.ON_SCENE)
                    .toList();
            String text = "this is now " + incident.typeName() + " (" + incident.type() + "), no longer " + from + ".";
            tell(decision, incident, units, RETYPED, text, incident.typeClause());
        }
        ViolentScene.ofType(decision.manual(), incident.type())
                .ifPresent(clause -> violence(decision, incident, incident.typeName() + ".", clause));
    }

    /** For a warning that needs no unit to be there yet. */
    public static void passOn(Decision decision, Incident incident, String topic, String text) {
        List<UnitView> units = Assignments.working(decision, incident.id());
        String whom = units.isEmpty() ? "the units that are sent" : Assignments.names(units);
        Tasks.raiseUrgent(decision, incident.id(), topic, "Tell " + whom + ": " + text, null);
    }

    /** Tells those that have not arrived, and nobody when all have. */
    public static void tellResponding(Decision decision, Incident incident, String text, Citation citation) {
        tell(decision, incident, responding(decision, incident), "", text, citation);
    }

    /** The reason must be fit to say on the air. */
    public static void violence(Decision decision, Incident incident, String why, Citation citation) {
        List<UnitView> there = Assignments.working(decision, incident.id()).stream()
                .filter(unit -> unit.status() == UnitStatus.ON_SCENE)
                .toList();
        String warn = there.isEmpty()
                ? ""
                : " " + Assignments.names(there) + (there.size() == 1 ? " is" : " are") + " on scene.";
        String whom = namesOrAny(responding(decision, incident));
        Tasks.raiseUrgent(decision, incident.id(), STAGE, toStage(whom) + ": " + why + warn, citation);
    }

    /** A word such as "knife" may be harmless, and staging delays care, so the dispatcher judges. */
    public static void mentioned(Decision decision, Incident incident, String topic, String speaker, String words) {
        ViolentScene.saidIn(decision.manual(), words).ifPresent(word -> {
            String why = speaker + " says “" + word.rule() + "”.";
            stageUnlessSafe(decision, incident, topic, why, speaker, word.citation());
        });
    }

    /** A second patient at a stabbing may be a call of its own, with no word of the attacker. */
    public static void besideViolence(Decision decision, Incident incident, Collection<Long> nearby) {
        for (long id : nearby) {
            Incident other = decision.incident(id);
            ViolentScene.ofType(decision.manual(), other.type())
                    .or(() -> stagingTasks(decision, other).findFirst().map(IncidentTask::citation))
                    .filter(clause -> id != incident.id() && incident.closedAt() == null)
                    .ifPresent(clause -> stageUnlessSafe(
                            decision, incident, "", "violence is reported on #" + id + ", nearby.", "", clause));
        }
    }

    /** Units that are sent to a violent scene must hear of it too, also after the first ones have been told. */
    public static void unitsAdded(Decision decision, Incident incident, List<UnitView> added) {
        String text = toStage(Assignments.names(added));
        Optional<Citation> certain = ViolentScene.ofType(decision.manual(), incident.type())
                .or(() -> stagingTasks(decision, incident)
                        .filter(task -> task.topic().equals(STAGE))
                        .findFirst()
                        .map(IncidentTask::citation));
        if (certain.isPresent()) {
            Tasks.raiseUrgent(decision, incident.id(), STAGE, text + ", unless it has done so.", certain.get());
        } else {
            String reminder = text + ", unless the scene is safe: violence was reported earlier.";
            stagingTasks(decision, incident)
                    .findFirst()
                    .ifPresent(task ->
                            Tasks.raiseUrgent(decision, incident.id(), task.topic(), reminder, task.citation()));
        }
    }

    /** Done or not, but not those that were withdrawn because their words were struck. */
    private static Stream<IncidentTask> stagingTasks(Decision decision, Incident incident) {
        return decision.rowsOn(incident.id(), IncidentTask.class).stream()
                .filter(task -> task.wording().contains(TO_STAGE))
                .filter(task -> !task.done() || !task.doneBy().isEmpty());
    }

    /** Those on scene are to be warned, apart from the one that spoke. */
    private static void stageUnlessSafe(
            Decision decision, Incident incident, String topic, String why, String speaker, Citation citation) {
        List<UnitView> coming = responding(decision, incident);
        List<UnitView> there = Assignments.working(decision, incident.id()).stream()
                .filter(unit ->
                        !coming.contains(unit) && !Assignments.name(unit).equals(speaker))
                .toList();
        String warn = there.isEmpty() ? "" : " Warn " + Assignments.names(there) + ", on scene.";
        String text = toStage(namesOrAny(coming)) + ", unless the scene is safe: " + why + warn;
        Tasks.raiseUrgent(decision, incident.id(), topic, text, citation);
    }

    private static List<UnitView> responding(Decision decision, Incident incident) {
        return Assignments.working(decision, incident.id()).stream()
                .filter(unit -> unit.status() != UnitStatus.ON_SCENE)
                .toList();
    }

    private static String namesOrAny(List<UnitView> units) {
        return units.isEmpty() ? "any further unit" : Assignments.names(units);
    }

    private static String toStage(String whom) {
        return "Tell " + whom + TO_STAGE;
    }

    private static void tell(
            Decision decision,
            Incident incident,
            List<UnitView> units,
            String topic,
            String text,
            @Nullable Citation citation) {
        if (!units.isEmpty()) {
            Tasks.raiseUrgent(
                    decision, incident.id(), topic, "Tell " + Assignments.names(units) + ": " + text, citation);
        }
    }
}
