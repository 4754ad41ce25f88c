package org.greenline.allcall;

import java.util.List;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Conflict;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.jspecify.annotations.Nullable;

/** The first broadcast. The same request again, as from a double click, gives the same all-call and pages nobody. */
public record SendAllCall(long incident, Ask ask, @Nullable String event, Ask.Staging staging)
        implements IncidentCommand<SendAllCall.Sent> {

    record Sent(long allCall, Plan plan, Situation situation) {}

    @Override
    public List<Long> units(Snapshot snapshot) {
        return Callout.wholeFleet(snapshot);
    }

    @Override
    public Sent decide(Decision decision) {
        AllCall call = decision.part(Situations.class).draft(decision.openIncident(incident), event, staging);
        Callout callout = new Callout(decision, call);
        Situation at = callout.situation();
        Plan plan = Plan.of(ask, at);
        AllCall standing =
                decision.part(AllCallFiles.class).standingOn(incident).orElse(null);
        if (standing != null) {
            AllCallWave first = new Callout(decision, standing).waves().get(0);
            if (!first.broadcast().equals(plan.broadcast())) {
                throw new Conflict(
                        "%s has already sent all-call %d for incident #%d. Expand that one, or stand it down."
                                .formatted(first.sentBy(), standing.id(), standing.incidentId()));
            }
            return new Sent(standing.id(), plan, at);
        }
        decision.insertNumbered(call);
        callout.broadcast(plan);
        if (call.staging().manager().isEmpty()) {
            Checklist.askForManager(decision, call);
        }
        return new Sent(call.id(), plan, at);
    }
}
