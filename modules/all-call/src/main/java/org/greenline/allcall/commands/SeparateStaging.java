package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.kernel.Conflict;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** A staging event is an incident, and takes any command. This keeps those commands in step with its all-call. */
final class SeparateStaging {

    private SeparateStaging() {}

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
        List<HeldSlot> listening =
                ChannelSwitches.listeningTo(steps, event.radioPlan().commandChannel());
        steps.log(
                LogKind.RADIO,
                "Staging event #%d has ended. The surge is back on %s.".formatted(event.id(), where),
                null);
        decision.edit(steps.call()).endStagingEvent();
        GapTasks.takeOver(steps, event.id());

        ChannelSwitches.tell(steps, units, listening);
        decision.askFirst(
                "Would close staging event #%d, put its units back on %s, and page every agency. All-call %d would stand: to release its units, stand it down."
                        .formatted(event.id(), where, steps.call().id()));
        decision.answer(" All-call %d stands, and its units are back on %s."
                .formatted(steps.call().id(), where));
    }

    /** Spares every other incident a query. */
    static boolean isOfStagingType(Decision decision, long incident) {
        return AllCallRules.rules(AllCallRules.of(decision.manual()).stagingEvents())
                .anyMatch(rule ->
                        rule.eventType().equals(decision.incident(incident).type()));
    }
}
