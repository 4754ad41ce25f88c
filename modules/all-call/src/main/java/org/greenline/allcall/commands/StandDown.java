package org.greenline.allcall.commands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.planning.BroadcastText;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.updates.CloseIncident;
import org.greenline.kernel.TypedText;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.ReleaseReason;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Ends an all-call and tells every agency. Harmless when it has been stood down already. */
public record StandDown(long allCall, @Nullable String reason) implements AllCallCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String why = TypedText.line("reason", "The reason", reason, 200);
        AllCallSteps steps = AllCallSteps.of(decision, allCall);
        if (steps.call().standing()) {
            standDown(steps, why, true);
        }
        return NoResult.DONE;
    }

    /** While the incident goes on, units that are at work stay on it. One that has a patient stays in any case. */
    static void standDown(AllCallSteps steps, String reason, boolean incidentGoesOn) {
        Decision decision = steps.decision();
        AllCall call = steps.call();
        Optional<Incident> event = steps.stagingEvent();
        // A close has released the incident's own units a moment ago.
        List<HeldSlot> out = steps.held().stream()
                .filter(it -> it.stage().holdsUnit()
                        || (!incidentGoesOn
                                && decision.when().equals(it.assignment().releasedAt())))
                .toList();
        List<HeldSlot> staying = out.stream()
                .filter(it ->
                        it.stage().stays() && (incidentGoesOn || Assignments.hasPatient(decision, it.assignment())))
                .toList();
        List<HeldSlot> leaving =
                out.stream().filter(it -> !staying.contains(it)).toList();
        List<HeldSlot> onTheWay = leaving.stream()
                .filter(it -> it.stage().holdsUnit() && it.stage() != Stage.REQUESTED)
                .toList();
        Assignments.release(
                decision,
                leaving.stream()
                        .filter(it -> it.stage().holdsUnit())
                        .map(HeldSlot::assignment)
                        .toList(),
                UnitStatus.AVAILABLE);
        leaving.forEach(it -> decision.edit(it.row()).release(ReleaseReason.STOOD_DOWN, decision.who()));
        List<HeldSlot> moved = staying.stream()
                .filter(it -> it.incident().id() != call.incidentId())
                .toList();
        List<HeldSlot> listening = event.map(
                        it -> ChannelSwitches.listeningTo(steps, it.radioPlan().commandChannel()))
                .orElse(List.of());
        staying.forEach(it -> SceneQuestions.settle(steps, it));
        moved.forEach(it -> steps.transfer(it, steps.incident()));
        String words = BroadcastText.standDown(call, reason, names(staying), channels(steps), names(leaving));
        // Not a unit that left earlier: it may be on its way to another call.
        steps.page(
                PageKind.STAND_DOWN,
                call.pageName() + " is stood down",
                words,
                out.stream().map(HeldSlot::unit).toList());
        steps.log(LogKind.REQUEST, words, null);
        decision.edit(call).standDown(words, decision.when());
        if (incidentGoesOn) {
            AllCallConsequences.settleAreas(steps);
            Checklist.standDown(decision, call, names(onTheWay));
            ChannelSwitches.renew(steps);
            ChannelSwitches.tell(steps, moved, listening);
            staying.stream()
                    .filter(it -> it.stage() == Stage.ON_SCENE)
                    .forEach(it -> SceneQuestions.ask(steps, it, call.incidentId()));
        }
        event.ifPresent(it -> CloseIncident.close(decision, it, "The all-call was stood down."));
    }

    /** Where those that stay give their status. It names them only if they differ. */
    private static String channels(AllCallSteps steps) {
        Map<String, List<HeldSlot>> staying = steps.held().stream()
                .filter(it -> it.stage().holdsUnit())
                .collect(groupingBy(HeldSlot::channel, LinkedHashMap::new, toList()));
        return staying.entrySet().stream()
                .filter(it -> !it.getKey().isEmpty()
                        || staying.size() > 1
                        || steps.call().stagingEventId() != null)
                .map(it -> (staying.size() == 1 ? "" : String.join(", ", names(it.getValue())) + ": ")
                        + BroadcastText.statusOn(it.getKey().isEmpty() ? "your usual channel" : it.getKey()))
                .collect(joining(" "));
    }

    private static List<String> names(List<HeldSlot> units) {
        return units.stream().map(HeldSlot::name).toList();
    }
}
