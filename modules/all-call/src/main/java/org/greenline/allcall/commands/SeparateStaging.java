package org.greenline.allcall.commands;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;

/** A staging event is an incident, and takes any command. This keeps those commands in step with its all-call. */
final class SeparateStaging {

    private SeparateStaging() {}

    /** A status locks only the event, so it cannot move the unit to the incident where it now works. */
    static void remindToAssign(Decision decision) {
        Set<Long> units = decision.changes(StateChange.StatusSet.class).stream()
                .flatMap(set -> set.units().stream()
                        .filter(it -> set.to() == UnitStatus.ON_SCENE || it.status() == UnitStatus.ON_SCENE))
                .map(UnitView::id)
                .collect(toSet());
        for (StateChange.Updated change : decision.changes(StateChange.Updated.class)) {
            if (change.row() instanceof Assignment held
                    && held.beyondFirstAlarm()
                    && held.releasedAt() == null
                    && units.contains(held.unitId())
                    && isOfStagingType(decision, held.incidentId())) {
                AllCallSteps.placing(decision, held).ifPresent(steps -> remindToAssign(steps, steps.held(held)));
            }
        }
    }

    /** Its place is the all-call's staging area, which agencies have been paged. A detail may be added. */
    static void refuseOtherLocation(Decision decision) {
        for (StateChange.Logged line : decision.changes(StateChange.Logged.class)) {
            Long id = line.entry().incidentId();
            if (id != null && line.entry().kind() == LogKind.LOCATION && isOfStagingType(decision, id)) {
                String now = decision.incident(id).scene().locationText();
                decision.part(AllCallQueries.class)
                        .standingOn(id)
                        .filter(call -> call.incidentId() != id
                                && !now.startsWith(call.staging().site()))
                        .ifPresent(call -> {
                            throw movedWithTheAllCall(call, now);
                        });
            }
        }
    }

    static Conflict movedWithTheAllCall(AllCall call, String area) {
        return new Conflict(
                "#%d is the staging event of all-call %d. To move its staging and page every agency, write \"#%d allcall staging %s\"."
                        .formatted(call.stagingEventId(), call.id(), call.incidentId(), area));
    }

    /** Closing it ends the separate channel, not the all-call: its units go back to the incident. */
    static void handBack(AllCallSteps steps, Incident event) {
        Decision decision = steps.decision();
        Incident incident = steps.incident();
        List<HeldSlot> units = steps.held().stream()
                .filter(it -> it.stage().holdsUnit() && it.incident().id() == event.id())
                .toList();
        String channel = incident.radioPlan().commandChannel();
        String where = "#" + incident.id() + (channel.isEmpty() ? "" : ", on " + channel);
        units.forEach(it -> steps.transfer(it, incident));
        steps.log(
                LogKind.RADIO,
                "Staging event #%d has ended. The surge is back on %s.".formatted(event.id(), where),
                null);
        decision.edit(steps.call()).endStagingEvent();
        GapTasks.takeOver(steps, event.id());

        String underWay = units.stream()
                .filter(it -> it.stage() != Stage.REQUESTED)
                .map(HeldSlot::name)
                .collect(joining(", "));
        if (!underWay.isEmpty()) {
            String text = "Tell %s, on %s: switch to %s now."
                    .formatted(
                            underWay,
                            event.radioPlan().commandChannel(),
                            channel.isEmpty() ? "your usual channel" : channel);
            Tasks.raiseUrgent(decision, incident.id(), topic(steps), text, null);
        }
        decision.askFirst(
                "Would close staging event #%d, put its units back on %s, and page every agency. All-call %d would stand: to release its units, stand it down."
                        .formatted(event.id(), where, steps.call().id()));
        decision.answer(" All-call %d stands, and its units are back on %s."
                .formatted(steps.call().id(), where));
    }

    /** That of the task to bring the units back to the incident's channel. */
    static String topic(AllCallSteps steps) {
        return steps.call().reference() + "/switch";
    }

    private static void remindToAssign(AllCallSteps steps, HeldSlot unit) {
        NewOrders.withdrawFor(steps, unit);
        if (unit.stage() == Stage.ASSIGNED
                && Objects.equals(
                        steps.call().openStagingEventId(), unit.incident().id())) {
            String text =
                    "%s is on scene, but still on the staging event. If it is at work, write \"#%d allcall assign %1$s\". If it is at staging, write \"%1$s staged\"."
                            .formatted(unit.name(), steps.call().incidentId());
            Tasks.raiseUrgent(steps.decision(), unit.incident().id(), NewOrders.topic(steps, unit), text, null);
            steps.decision().answer(steps.decision().answer() + " " + text);
        }
    }

    /** Spares every other incident a query. */
    private static boolean isOfStagingType(Decision decision, long incident) {
        return AllCallRules.rules(AllCallRules.of(decision.manual()).stagingEvents())
                .anyMatch(rule ->
                        rule.eventType().equals(decision.incident(incident).type()));
    }
}
