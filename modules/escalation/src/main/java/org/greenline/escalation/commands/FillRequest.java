package org.greenline.escalation.commands;

import java.util.Collection;
import java.util.List;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;

/** Sends what a report asked for, a planned team, or units that have come free for an open request. */
public record FillRequest(long request) implements Command<RequestUnits.Result> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(RequestSteps.incidentOf(lookup, request));
    }

    @Override
    public Collection<Long> units(Snapshot snapshot) {
        ResourceRequest it = RequestSteps.stillOutstanding(snapshot, request);
        return it.unsent()
                ? new RequestUnits(it.incidentId(), RequestSteps.askOf(it)).units(snapshot)
                : Dispatching.contested(snapshot, RequestSteps.needs(it), List.of());
    }

    @Override
    public RequestUnits.Result decide(Decision decision) {
        RequestUnits.Result result = send(decision);
        // The request is on the screen already, with who would go, so only a crew's second thoughts call for a
        // question.
        decision.askFirst(Tasks.outstanding(decision, result.request().incidentId()).stream()
                .filter(task -> task.topic().endsWith(ReportedNeeds.IN_DOUBT))
                .map(task -> "Still to do: " + task.wording() + " " + decision.question())
                .reduce("", (earlier, later) -> later));
        return result;
    }

    private RequestUnits.Result send(Decision decision) {
        ResourceRequest it = RequestSteps.stillOutstanding(decision, request);
        Incident incident = decision.openIncident(it.incidentId());
        if (!it.unsent()) {
            return RequestUnits.send(decision, incident, it, List.of());
        }
        UnitOrder order = RequestUnits.order(decision, incident, RequestSteps.askOf(it));
        // Some of the single resources may have gone since, by name or on another request.
        return RequestUnits.carryOut(
                decision,
                incident,
                it.way() == Way.SINGLE_RESOURCE ? order.forOnly(RequestSteps.needs(it)) : order,
                it);
    }
}
