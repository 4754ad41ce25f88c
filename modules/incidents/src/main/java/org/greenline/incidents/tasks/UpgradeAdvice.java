package org.greenline.incidents.tasks;

import java.util.List;
import java.util.Optional;
import org.greenline.incidents.commands.Decision;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogKind;

/** Advice to give an incident a graver type. It is a task, so it stands until it is taken or ticked off. */
public final class UpgradeAdvice {

    private static final String TOPIC = "upgrade:";

    private UpgradeAdvice() {}

    /** The latest, where there are several. */
    public static Optional<EventCode> among(List<IncidentTask> toDo) {
        return toDo.stream().flatMap(task -> typeOf(task).stream()).reduce((earlier, later) -> later);
    }

    /** Unless the same type, or a graver one, is advised already. */
    public static void raise(Decision decision, Incident incident, EventCode type, Citation citation) {
        Gravity gravity = Gravity.at(decision.manual(), incident);
        boolean advised = Tasks.outstanding(decision, incident.id()).stream()
                .flatMap(task -> typeOf(task).stream())
                .anyMatch(other -> other.equals(type) || gravity.isGraver(other, type));
        if (!advised) {
            String wording = "Another caller's words fit " + type + ". Upgrade, or tick this off to stay with "
                    + incident.type() + ".";
            Tasks.raiseUrgent(decision, incident.id(), topic(type), wording, citation);
            decision.log(incident.id(), LogKind.TASK, "To do: " + wording, citation);
        }
    }

    /** The new type settles advice for itself, and for any type that is no graver. */
    public static void settle(Decision decision, Incident incident) {
        Gravity gravity = Gravity.at(decision.manual(), incident);
        for (IncidentTask task : Tasks.outstanding(decision, incident.id())) {
            if (task.wording().equals(forRepeatedReports(incident.type()))
                    || typeOf(task).filter(incident.type()::equals).isPresent()) {
                Tasks.tickOff(decision, task);
            }
        }
        Tasks.withdraw(
                decision,
                incident.id(),
                task -> typeOf(task)
                        .filter(type -> !gravity.isGraver(type, incident.type()))
                        .isPresent());
    }

    public static String topic(EventCode type) {
        return TOPIC + type;
    }

    static String forRepeatedReports(EventCode type) {
        return "Several callers have reported this. Change the type to " + type + " and send the balance.";
    }

    private static Optional<EventCode> typeOf(IncidentTask task) {
        return task.topic().startsWith(TOPIC)
                ? Optional.of(new EventCode(task.topic().substring(TOPIC.length())))
                : Optional.empty();
    }
}
