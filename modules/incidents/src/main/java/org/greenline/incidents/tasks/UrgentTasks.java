package org.greenline.incidents.tasks;

import java.util.List;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.channels.UnitOrders;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Urgent tasks to tell the units on an incident what has changed since they were sent. */
public final class UrgentTasks {

    static final String MOVED = "moved";
    static final String RETYPED = "retyped";

    private UrgentTasks() {}

    public static void moved(Decision decision, Incident incident, String from) {
        // An earlier move that has not been told is still news after a detail.
        if (!incident.scene().locationText().startsWith(from + ", ")) {
            Tasks.withdraw(decision, incident.id(), MOVED);
        }
        String text =
                "the incident is at " + SceneMapper.against(incident.scene().locationText(), from) + "."
                        + UnitOrders.unchangedPlaces(decision, incident, Assignments.on(decision, incident.id()));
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
                .ifPresent(clause -> StagingTasks.violence(decision, incident, incident.typeName() + ".", clause));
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

    static List<UnitView> responding(Decision decision, Incident incident) {
        return Assignments.working(decision, incident.id()).stream()
                .filter(unit -> unit.status() != UnitStatus.ON_SCENE)
                .toList();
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
