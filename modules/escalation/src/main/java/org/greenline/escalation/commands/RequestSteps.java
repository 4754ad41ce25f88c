package org.greenline.escalation.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.escalation.Ask;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.channels.TeamPosting;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.ResourceRequest.Stage;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.LogKind;

/** The steps in a request's life, as parts of a decision. */
public final class RequestSteps {

    private RequestSteps() {}

    static long incidentOf(IdLookup lookup, long request) {
        return lookup.incidentOf(ResourceRequest.class, request)
                .orElseThrow(() -> new NotFound("There is no request " + request + "."));
    }

    static ResourceRequest stillOutstanding(Snapshot at, long id) {
        long incident = incidentOf(at, id);
        if (at.incident(incident).closedAt() != null) {
            throw new Conflict("Incident #" + incident + " is closed.");
        }
        ResourceRequest request = at.rowsOn(incident, ResourceRequest.class).stream()
                .filter(it -> it.id() == id)
                .findFirst()
                .orElseThrow();
        if (!request.outstanding()) {
            throw new Conflict(
                    "Request " + id + " is already " + (request.stage() == Stage.FILLED ? "filled." : "cancelled."));
        }
        return request;
    }

    static Stream<ResourceRequest> outstanding(Snapshot at, long incident) {
        return at.rowsOn(incident, ResourceRequest.class).stream().filter(ResourceRequest::outstanding);
    }

    static Stream<ResourceRequest> unsent(Snapshot at, long incident) {
        return outstanding(at, incident).filter(ResourceRequest::unsent);
    }

    static ResourceRequest open(Decision decision, long incident, UnitOrder order) {
        return decision.insert(new ResourceRequest(
                incident, order.way(), order.wording(), json(order.needs()), order.citation(), decision.when()));
    }

    static void holdUnsent(Decision decision, long incident, Ask ask, UnitOrder order) {
        open(decision, incident, order).holdUnsent(wordsOf(ask));
    }

    static ResourceRequest takeUp(Decision decision, ResourceRequest unsent, UnitOrder order) {
        ResourceRequest request = decision.edit(unsent);
        request.takeUp(order.wording(), json(order.needs()));
        return request;
    }

    static TeamPosting posting(ResourceRequest request) {
        return new TeamPosting(request.team(), request.wording(), request.need(), request.reporting());
    }

    static void credit(Decision decision, ResourceRequest request, List<UnitView> units) {
        List<Need> left = TeamUnits.lacking(request, units);
        if (left.isEmpty()) {
            decision.edit(request).markFilled();
        } else {
            decision.edit(request).leaveOpenFor(json(left));
        }
    }

    /** Single resources that were asked for count as sent, however a dispatcher came to send them. */
    static void creditSingles(Decision decision, Stream<ResourceRequest> among, List<UnitView> sent) {
        List<UnitView> spare = new ArrayList<>(sent);
        for (ResourceRequest request :
                among.filter(it -> it.way() == Way.SINGLE_RESOURCE).toList()) {
            List<Need> needs = needs(request);
            if (needs.isEmpty()) {
                if (spare.removeIf(unit -> Assignments.name(unit).equals(request.asked()))) {
                    decision.edit(request).markFilled();
                }
                continue;
            }
            List<UnitView> taken = spare.stream()
                    .filter(unit -> needs.stream().anyMatch(need -> need.metBy(unit)))
                    .limit(needs.stream().mapToInt(Need::count).sum())
                    .toList();
            if (!taken.isEmpty()) {
                spare.removeAll(taken);
                credit(decision, request, taken);
            }
        }
    }

    static void cancel(Decision decision, ResourceRequest request, String why) {
        List<Need> needs = needs(request);
        String text = "Cancelled %s (%s): %s not sent."
                .formatted(request.wording(), why, needs.isEmpty() ? "it was" : Need.inWords(needs));
        decision.edit(request).cancel();
        decision.log(request.incidentId(), LogKind.REQUEST, text, request.citation());
        PlannedTeams.dismiss(decision, request, List.of(), "is CANCELLED");
    }

    public static List<Need> needs(ResourceRequest request) {
        return List.of(DataFormat.JSON.readValue(request.stillNeeded(), Need[].class));
    }

    /** Of an unsent request. */
    public static Ask askOf(ResourceRequest request) {
        String words = Objects.requireNonNull(request.asked());
        return switch (request.way()) {
            case UPGRADE -> new Ask.Upgrade(words);
            case ALARM -> new Ask.Alarm(Integer.parseInt(words));
            case STRIKE_TEAM -> new Ask.StrikeTeamOf(words, Ask.TeamOrders.immediate(null, false));
            case TASK_FORCE -> new Ask.TaskForceOf(words, Ask.TeamOrders.immediate(null, false));
            case SINGLE_RESOURCE -> new Ask.Resources(words);
        };
    }

    private static String wordsOf(Ask ask) {
        if (ask instanceof Ask.Upgrade upgrade) {
            return upgrade.assignment();
        } else if (ask instanceof Ask.Alarm alarm) {
            return String.valueOf(alarm.level());
        } else if (ask instanceof Ask.StrikeTeamOf team) {
            return team.letter();
        } else if (ask instanceof Ask.TaskForceOf force) {
            return force.mix();
        }
        return ((Ask.Resources) ask).wanted();
    }

    private static String json(List<Need> needs) {
        return DataFormat.JSON.writeValueAsString(needs);
    }
}
