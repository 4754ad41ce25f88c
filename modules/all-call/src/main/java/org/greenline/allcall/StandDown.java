package org.greenline.allcall;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import org.greenline.allcall.AllCallFiles.Held;
import org.greenline.allcall.muster.Stage;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.updates.CloseIncident;
import org.greenline.kernel.Typed;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Ends an all-call and tells every agency. Harmless when it has been stood down already. */
record StandDown(long allCall, @Nullable String reason) implements AllCallCommand<Done> {

    @Override
    public Done decide(Decision decision) {
        String why = Typed.line("reason", "The reason", reason, 200);
        Callout callout = Callout.of(decision, allCall);
        if (callout.call().standing()) {
            standDown(callout, why, true);
        }
        return Done.DONE;
    }

    /** While the incident goes on, units that are at work stay on it. One that has a patient stays in any case. */
    static void standDown(Callout callout, String reason, boolean incidentGoesOn) {
        Decision decision = callout.decision();
        AllCall call = callout.call();
        List<Held> asked = callout.held().stream()
                .filter(it -> it.stage() != Stage.DECLINED)
                .toList();
        List<Held> staying = asked.stream()
                .filter(it -> it.stage() == Stage.ASSIGNED
                        && (incidentGoesOn || Assignments.hasPatient(decision, it.assignment())))
                .toList();
        List<Held> leaving = asked.stream()
                .filter(it -> it.stage().holdsUnit() && !staying.contains(it))
                .toList();
        Assignments.release(decision, leaving.stream().map(Held::assignment).toList(), UnitStatus.AVAILABLE);
        staying.forEach(it -> callout.transfer(it, callout.incident()));
        String words = Broadcast.standDown(call, reason, !staying.isEmpty());
        decision.edit(call).standDown(words, decision.when());
        callout.page(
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
        callout.log(LogKind.REQUEST, words + (released.isEmpty() ? "" : " Released " + released + "."), null);
        if (incidentGoesOn) {
            Checklist.standDown(decision, call);
        }
        callout.stagingEvent().ifPresent(event -> CloseIncident.close(decision, event, "The all-call was stood down."));
    }
}
