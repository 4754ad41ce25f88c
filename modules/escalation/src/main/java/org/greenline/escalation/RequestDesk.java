package org.greenline.escalation;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.greenline.escalation.commands.CancelRequest;
import org.greenline.escalation.commands.FillRequest;
import org.greenline.escalation.commands.PageTeamAhead;
import org.greenline.escalation.commands.RequestUnits;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.commands.Applier;
import org.greenline.kernel.NotFound;
import org.greenline.schema.escalation.ResourceRequest;

/**
 * The service that previews, sends, fills and cancels requests for more units. What there is goes; the rest stays open.
 */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class RequestDesk {

    /** Who would go now. For a planned team it is only a forecast. */
    public record Proposal(String wording, Recommendation units, boolean planned) {}

    /** A request, with the units that this command sent for it. */
    public record Answer(RequestView request, Recommendation sent) {}

    @Inject
    Applier applier;

    @Inject
    RequestViews views;

    public Proposal propose(long id, Ask ask) {
        RequestUnits.Result result = applier.preview(new RequestUnits(id, ask)).result();
        ResourceRequest request = result.request();
        return new Proposal(
                request.wording() + (request.team().isEmpty() ? "" : ", " + request.orders()),
                withBasis(result),
                result.planned());
    }

    public Answer request(long id, Ask ask) {
        return answer(applier.apply(new RequestUnits(id, ask)));
    }

    /** Sends what a report asked for, a planned team, or units that have come free for an open request. */
    public Answer fill(long request) {
        return answer(applier.apply(new FillRequest(request)));
    }

    /** Sends a team's leader, although none of its units can go. */
    public Answer sendLeader(long request) {
        return answer(applier.apply(new FillRequest(request, true)));
    }

    /** Gives a planned team the units that are named, or else the closest, and pages them now. */
    public Answer pageAhead(long request, List<String> named) {
        return answer(applier.apply(new PageTeamAhead(request, named)));
    }

    /** Units that have already gone stay assigned. */
    public void cancel(long request) {
        applier.apply(new CancelRequest(request));
    }

    private static Recommendation withBasis(RequestUnits.Result result) {
        Recommendation it = result.units();
        return new Recommendation(
                it.units(),
                it.shortfalls(),
                it.citation(),
                it.response(),
                (result.basis() + " " + it.basis()).strip(),
                it.toAsk());
    }

    private Answer answer(RequestUnits.Result result) {
        return new Answer(
                views.of(List.of(result.request())).get(0),
                result.planned() ? Recommendation.none("Planned: nobody goes until it is sent.") : result.units());
    }

    /** The request's number, once it is known to be this incident's. */
    public long requestOn(long incident, long request) {
        if (!applier.snapshot().incidentOf(ResourceRequest.class, request).equals(Optional.of(incident))) {
            throw new NotFound("Incident #" + incident + " has no request " + request + ".");
        }
        return request;
    }
}
