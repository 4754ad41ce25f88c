package org.greenline.allcall.commands;

import java.util.Objects;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.resources.UnitStatus;

/** Asks whether a unit that said "on scene" on the staging event is at work. The question follows it until it is answered. */
final class SceneQuestions {
    private SceneQuestions() {}

    /** A status locks only the event, so it cannot move the unit to the incident where it now works. */
    static void followStatuses(Decision decision) {
        for (StateChange.StatusSet set : decision.changes(StateChange.StatusSet.class)) {
            for (UnitView unit : set.units()) {
                if (set.to() == UnitStatus.ON_SCENE || unit.status() == UnitStatus.ON_SCENE) {
                    follow(decision, unit.id(), set.to() == UnitStatus.STAGED || set.to() == UnitStatus.EN_ROUTE);
                }
            }
        }
    }

    /** Returns the question, or nothing if it stands already. */
    static String ask(AllCallSteps steps, HeldSlot unit, long incident) {
        String topic = topic(steps, unit);
        if (Tasks.outstanding(steps.decision(), incident).stream()
                .anyMatch(it -> it.topic().equals(topic))) {
            return "";
        }
        String text = steps.call().standing()
                ? "%s is on scene, but %s. If it is at work, write \"#%d allcall assign %1$s\". If it is at staging, write \"%1$s staged\"."
                        .formatted(
                                unit.name(),
                                incident == steps.call().incidentId()
                                        ? "was never assigned"
                                        : "still on the staging event",
                                steps.call().incidentId())
                : "%s is on scene, but was never assigned. If it is at work, tick this off. If it is at staging, release it: \"%1$s clear\"."
                        .formatted(unit.name());
        Tasks.raiseUrgent(steps.decision(), incident, topic, text, null);
        return text;
    }

    static void withdraw(AllCallSteps steps, HeldSlot unit) {
        Tasks.withdraw(steps.decision(), unit.incident().id(), topic(steps, unit));
    }

    static void settle(AllCallSteps steps, HeldSlot unit) {
        withdraw(steps, unit);
        if (unit.row().inDoubt()) {
            steps.decision().edit(unit.row()).doubt(false);
        }
    }

    /** Off the staging event only a step back can answer the question, which spares every other status a query. */
    private static void follow(Decision decision, long unit, boolean steppedBack) {
        for (StateChange.Updated change : decision.changes(StateChange.Updated.class)) {
            if (change.row() instanceof Assignment held
                    && held.unitId() == unit
                    && held.beyondFirstAlarm()
                    && held.releasedAt() == null
                    && (steppedBack || SeparateStaging.isOfStagingType(decision, held.incidentId()))) {
                AllCallSteps.placing(decision, held).ifPresent(steps -> follow(steps, steps.held(held)));
            }
        }
    }

    private static void follow(AllCallSteps steps, HeldSlot unit) {
        Decision decision = steps.decision();
        long on = unit.incident().id();
        if (unit.stage().stays() && Objects.equals(steps.call().openStagingEventId(), on)) {
            NewOrders.withdrawFor(steps, unit);
            decision.edit(unit.row()).doubt(true);
            decision.answer((decision.answer() + " " + ask(steps, unit, on)).strip());
        } else {
            settle(steps, unit);
        }
    }

    private static String topic(AllCallSteps steps, HeldSlot unit) {
        return steps.call().reference() + "/at work/" + unit.unit().id();
    }
}
