package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.allcall.Ask;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.planning.BroadcastPlan;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.storage.AllCallQueries;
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

    public record Sent(long allCall, BroadcastPlan plan, AllCallSituation situation) {}

    @Override
    public List<Long> units(Snapshot snapshot) {
        return AllCallSteps.wholeFleet(snapshot);
    }

    @Override
    public Sent decide(Decision decision) {
        AllCall call = decision.part(SituationReader.class).draft(decision.openIncident(incident), event, staging);
        AllCallSteps steps = new AllCallSteps(decision, call);
        AllCallSituation at = steps.situation();
        BroadcastPlan plan = BroadcastPlan.of(ask, at);
        AllCall standing =
                decision.part(AllCallQueries.class).standingOn(incident).orElse(null);
        if (standing != null) {
            AllCallWave first = new AllCallSteps(decision, standing).waves().get(0);
            if (!first.broadcast().equals(plan.broadcast())) {
                throw new Conflict(
                        "%s has already sent all-call %d for incident #%d. Expand that one, or stand it down."
                                .formatted(first.sentBy(), standing.id(), standing.incidentId()));
            }
            return new Sent(standing.id(), plan, at);
        }
        decision.insertNumbered(call);
        steps.broadcast(plan);
        if (call.staging().manager().isEmpty()) {
            Checklist.askForManager(decision, call);
        }
        return new Sent(call.id(), plan, at);
    }
}
