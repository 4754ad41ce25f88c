package org.greenline.allcall.commands;

import java.util.List;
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
                .filter(it -> it.stage() == Stage.ASSIGNED
                        && (incidentGoesOn || Assignments.hasPatient(decision, it.assignment())))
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
        staying.forEach(it -> steps.transfer(it, steps.incident()));

        String words = BroadcastText.standDown(call, reason, names(staying), names(leaving));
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
        }
        event.ifPresent(it -> CloseIncident.close(decision, it, "The all-call was stood down."));
    }

    private static List<String> names(List<HeldSlot> units) {
        return units.stream().map(HeldSlot::name).toList();
    }
}
