package org.greenline.incidents.tasks;

import java.util.List;
import java.util.Optional;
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
        List<UnitView> units = Assignments.working(decision, incident.id()).stream()
                .filter(unit -> unit.status() != UnitStatus.ON_SCENE)
                .toList();
        tell(decision, incident, units, "", text, citation);
    }

    /** The reason must be fit to say on the air. */
    public static void violence(Decision decision, Incident incident, String why, Citation citation) {
        List<UnitView> units = Assignments.working(decision, incident.id());
        List<UnitView> there = units.stream()
                .filter(unit -> unit.status() == UnitStatus.ON_SCENE)
                .toList();
        List<UnitView> coming =
                units.stream().filter(unit -> !there.contains(unit)).toList();
        String warn = there.isEmpty()
                ? ""
                : " " + Assignments.names(there) + (there.size() == 1 ? " is" : " are") + " on scene.";
        String whom = coming.isEmpty() ? "any further unit" : Assignments.names(coming);
        Tasks.raiseUrgent(decision, incident.id(), STAGE, toStage(whom) + ": " + why + warn, citation);
    }

    /** A word such as "knife" may be harmless, and staging delays care, so the dispatcher judges. */
    public static void mentioned(Decision decision, Incident incident, String topic, String speaker, String words) {
        ViolentScene.saidIn(decision.manual(), words).ifPresent(word -> {
            List<UnitView> coming = Assignments.working(decision, incident.id()).stream()
                    .filter(unit -> unit.status() != UnitStatus.ON_SCENE)
                    .toList();
            String whom = coming.isEmpty() ? "any further unit" : Assignments.names(coming);
            String text = "%s, unless the scene is safe: %s says “%s”.".formatted(toStage(whom), speaker, word.rule());
            Tasks.raiseUrgent(decision, incident.id(), topic, text, word.citation());
        });
    }

    /** Units that are sent to a violent scene must hear of it too. */
    public static void unitsAdded(Decision decision, Incident incident, List<UnitView> added) {
        Optional<Citation> byType = ViolentScene.ofType(decision.manual(), incident.type());
        Optional<IncidentTask> earlier = decision.rowsOn(incident.id(), IncidentTask.class).stream()
                .filter(task -> task.topic().equals(STAGE))
                .findFirst();
        if (byType.isPresent() || earlier.isPresent()) {
            Citation clause =
                    byType.or(() -> earlier.map(IncidentTask::citation)).orElse(null);
            Tasks.raiseUrgent(
                    decision,
                    incident.id(),
                    STAGE,
                    toStage(Assignments.names(added)) + ", unless it has done so.",
                    clause);
        }
    }

    private static String toStage(String whom) {
        return "Tell " + whom + " to stage until law enforcement has secured the scene";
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
