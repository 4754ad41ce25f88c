package org.greenline.escalation.commands;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;

/**
 * Sends what a report asked for, a planned team, or units that have come free for an open request.
 *
 * @param evenLeaderAlone whether a team's leader goes although none of its units can
 */
public record FillRequest(long request, boolean evenLeaderAlone) implements Command<RequestUnits.Result> {

    public FillRequest(long request) {
        this(request, false);
    }

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(RequestSteps.incidentOf(lookup, request));
    }

    @Override
    public Collection<Long> units(Snapshot snapshot) {
        ResourceRequest it = RequestSteps.stillOutstanding(snapshot, request);
        if (it.unsent()) {
            return new RequestUnits(it.incidentId(), RequestSteps.askOf(it)).units(snapshot);
        }
        Set<Long> units = Dispatching.contested(snapshot, RequestSteps.needs(it), List.of());
        TeamUnits.given(it, snapshot.fleet()).forEach(unit -> units.add(unit.id()));
        return units;
    }

    @Override
    public RequestUnits.Result decide(Decision decision) {
        String doubt = doubtAbout(decision, RequestSteps.stillOutstanding(decision, request));
        RequestUnits.Result result = send(decision);
        // The request is on the screen already, with who would go, so only a doubt or a crew's second thoughts call for
        // a question.
        String effect = decision.question();
        decision.askFirst(Tasks.outstanding(decision, result.request().incidentId()).stream()
                .filter(task -> task.topic().endsWith(ReportedNeeds.IN_DOUBT))
                .map(task -> "Still to do: " + task.wording() + " " + effect)
                .reduce(
                        doubt.isEmpty() && !evenLeaderAlone ? "" : (doubt + " " + effect).strip(),
                        (earlier, later) -> later));
        return result;
    }

    private static String doubtAbout(Decision decision, ResourceRequest it) {
        Instant dueAt = it.dueAt();
        if (it.stage() == ResourceRequest.Stage.PLANNED && dueAt != null && dueAt.isAfter(decision.when())) {
            return "%s is not due until %s, and this dispatches it now."
                    .formatted(it.team(), TypedTime.said(dueAt, decision.localTime()));
        }
        List<UnitView> given = TeamUnits.given(it, decision.fleet());
        return TeamUnits.free(given).size() < given.size() ? it.team() + " cannot go as it was paged." : "";
    }

    private RequestUnits.Result send(Decision decision) {
        ResourceRequest it = RequestSteps.stillOutstanding(decision, request);
        Incident incident = decision.openIncident(it.incidentId());
        if (!it.unsent()) {
            return new RequestUnits.Result(
                    it, new RequestDispatch(decision, incident, it).sendClosest(List.of(), evenLeaderAlone));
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
