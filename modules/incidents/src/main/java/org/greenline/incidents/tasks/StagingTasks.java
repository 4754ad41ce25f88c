package org.greenline.incidents.tasks;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Citation;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.resources.UnitStatus;

/** Urgent tasks to keep units short of a violent scene. */
public final class StagingTasks {

    private static final String CERTAIN = "stage";
    private static final String NEARBY = "violence on #";
    static final String TO_STAGE = " to stage until law enforcement has secured the scene";

    private StagingTasks() {}

    /** The reason must be fit to say on the air. */
    public static void violence(Decision decision, Incident incident, String why, Citation citation) {
        List<UnitView> there = onScene(decision, incident, "");
        String warn = there.isEmpty()
                ? ""
                : " " + Assignments.names(there) + (there.size() == 1 ? " is" : " are") + " on scene.";
        Tasks.raiseUrgent(decision, incident.id(), CERTAIN, toStage(decision, incident) + ": " + why + warn, citation);
        reported(decision, incident);
    }

    /** A word such as "knife" may be harmless, and staging delays care, so the dispatcher judges. */
    public static void mentioned(Decision decision, Incident incident, String topic, String speaker, String words) {
        ViolentScene.saidIn(decision.manual(), words).ifPresent(word -> warn(decision, incident, topic, speaker, word));
    }

    /** As {@link #mentioned}, for words that get no advice of their own, as a call's do. */
    public static void described(Decision decision, Incident incident, String topic, String speaker, String words) {
        ViolentScene.describedIn(decision.manual(), words)
                .ifPresent(word -> warn(decision, incident, topic, speaker, word));
    }

    /** For a word of violence that has been found already. */
    public static void warn(Decision decision, Incident incident, String topic, String speaker, Cited<String> word) {
        unlessSafe(decision, incident, topic, speaker + " says “" + word.rule() + "”.", speaker, word.citation());
        reported(decision, incident);
    }

    /** A warning is often typed after the address. The name of a known street or place, such as a gun club, is none. */
    public static void inLocation(Decision decision, Incident incident, String topic, Location location) {
        if (ViolentScene.saidIn(decision.manual(), Objects.toString(location.place(), ""))
                .isEmpty()) {
            mentioned(decision, incident, topic, "the location", location.text());
        }
    }

    /** Has the crews of the incidents around this one warned, once the decision has committed. */
    public static void reported(Decision decision, Incident incident) {
        decision.publish(new WarnNeighbours(incident.id()));
    }

    /** A second patient at a stabbing may be a call of its own, with no word of the attacker. Each is told of once. */
    public static void besideViolence(Decision decision, Incident incident, Collection<Long> nearby) {
        for (long id : nearby) {
            if (id != incident.id()
                    && raised(decision, incident).noneMatch(task -> task.topic().equals(NEARBY + id))) {
                violenceOn(decision, decision.incident(id))
                        .ifPresent(clause -> unlessSafe(
                                decision,
                                incident,
                                NEARBY + id,
                                "violence is reported on #" + id + ", nearby.",
                                "",
                                clause));
            }
        }
    }

    /** The crews of the incident that remains have not heard what was known on the other. */
    static void merged(Decision decision, Incident from, Incident into) {
        if (violenceOn(decision, into).isEmpty()) {
            violenceOn(decision, from).ifPresent(clause -> {
                unlessSafe(
                        decision,
                        into,
                        "",
                        "violence was reported on #" + from.id() + ", which is now part of this call.",
                        "",
                        clause);
                reported(decision, into);
            });
        }
    }

    /** The clause under which the incident counts as violent, by its type or by what was reported on it. */
    public static Optional<Citation> violenceOn(Decision decision, Incident incident) {
        return ViolentScene.ofType(decision.manual(), incident.type())
                .or(() -> raised(decision, incident)
                        .filter(task -> !task.topic().startsWith(NEARBY))
                        .findFirst()
                        .map(IncidentTask::citation));
    }

    /** Units that are sent to a violent scene must hear of it too, also after the first ones have been told. */
    public static void unitsAdded(Decision decision, Incident incident, List<UnitView> added) {
        String text = "Tell " + Assignments.names(added) + TO_STAGE;
        Optional<Citation> certain = ViolentScene.ofType(decision.manual(), incident.type())
                .or(() -> raised(decision, incident)
                        .filter(task -> task.topic().equals(CERTAIN))
                        .findFirst()
                        .map(IncidentTask::citation));
        if (certain.isPresent()) {
            Tasks.raiseUrgent(decision, incident.id(), CERTAIN, text + ", unless it has done so.", certain.get());
        } else {
            String reminder = text + ", unless the scene is safe: violence was reported earlier.";
            raised(decision, incident)
                    .findFirst()
                    .ifPresent(task ->
                            Tasks.raiseUrgent(decision, incident.id(), task.topic(), reminder, task.citation()));
        }
    }

    /**
     * Done or not, but not those that were withdrawn because their words were struck. They are known by their wording,
     * since their topics name the call, note or report that they came from.
     */
    static Stream<IncidentTask> raised(Snapshot at, Incident incident) {
        return at.rowsOn(incident.id(), IncidentTask.class).stream()
                .filter(task -> task.wording().contains(TO_STAGE))
                .filter(task -> !task.done() || !task.doneBy().isEmpty());
    }

    private static void unlessSafe(
            Decision decision, Incident incident, String topic, String why, String speaker, Citation citation) {
        List<UnitView> there = onScene(decision, incident, speaker);
        String warn = there.isEmpty() ? "" : " Warn " + Assignments.names(there) + ", on scene.";
        Tasks.raiseUrgent(
                decision,
                incident.id(),
                topic,
                toStage(decision, incident) + ", unless the scene is safe: " + why + warn,
                citation);
    }

    private static List<UnitView> onScene(Decision decision, Incident incident, String apartFrom) {
        return Assignments.working(decision, incident.id()).stream()
                .filter(unit -> unit.status() == UnitStatus.ON_SCENE
                        && !Assignments.name(unit).equals(apartFrom))
                .toList();
    }

    private static String toStage(Decision decision, Incident incident) {
        List<UnitView> coming = UrgentTasks.responding(decision, incident);
        return "Tell " + (coming.isEmpty() ? "any further unit" : Assignments.names(coming)) + TO_STAGE;
    }
}
