package org.greenline.allcall.commands;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.planning.BroadcastText;
import org.greenline.allcall.storage.AllCallQueries.Held;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.updates.CloseIncident;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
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
        List<Held> asked =
                steps.held().stream().filter(it -> it.stage() != Stage.DECLINED).toList();
        List<Held> staying = asked.stream()
                .filter(it -> it.stage() == Stage.ASSIGNED
                        && (incidentGoesOn || Assignments.hasPatient(decision, it.assignment())))
                .toList();
        List<Held> leaving = asked.stream()
                .filter(it -> it.stage().holdsUnit() && !staying.contains(it))
                .toList();
        Assignments.release(decision, leaving.stream().map(Held::assignment).toList(), UnitStatus.AVAILABLE);
        staying.forEach(it -> steps.transfer(it, steps.incident()));
        String words = BroadcastText.standDown(call, reason, !staying.isEmpty());
        decision.edit(call).standDown(words, decision.when());
        steps.page(
                PageKind.STAND_DOWN,
                call.pageName() + " is stood down",
                words,
                asked.stream()
                        .map(Held::unit)
                        .collect(toMap(UnitView::id, it -> it, (first, again) -> first, LinkedHashMap::new))
                        .values()
                        .stream()
                        .toList());
        String released = leaving.stream().map(Held::name).collect(joining(", "));
        steps.log(LogKind.REQUEST, words + (released.isEmpty() ? "" : " Released " + released + "."), null);
        if (incidentGoesOn) {
            Checklist.standDown(decision, call);
        }
        steps.stagingEvent().ifPresent(event -> CloseIncident.close(decision, event, "The all-call was stood down."));
    }
}
