package org.greenline.escalation.commands;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.greenline.escalation.Ask;
import org.greenline.escalation.orders.RequestContext;
import org.greenline.escalation.orders.RequestRules;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.commands.UnitList;
import org.greenline.incidents.dispatch.AdditionalUnits;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.incidents.updates.AddNote;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.incidents.updates.StrikeAlarm;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** A request from the field for more units. What there is goes, and the rest stays open. */
public record RequestUnits(long incident, Ask ask) implements IncidentCommand<RequestUnits.Result> {

    /** The request and the units that went; for a planned team, those that it has or that would go now. The basis is an alarm's. */
    public record Result(ResourceRequest request, Recommendation units, String basis) {

        Result(ResourceRequest request, Recommendation units) {
            this(request, units, "");
        }

        public boolean planned() {
            return request.stage() == ResourceRequest.Stage.PLANNED;
        }
    }

    /** A team takes the whole fleet, so that two that are formed at one instant get different designators. */
    @Override
    public Collection<Long> units(Snapshot snapshot) {
        Incident it = snapshot.incident(incident);
        if (it.closedAt() != null) {
            return List.of();
        }
        UnitOrder order = order(snapshot, it, ask);
        return order.team() == null
                ? Dispatching.contested(snapshot, order.needs(), order.named())
                : snapshot.fleet().stream().map(UnitView::id).toList();
    }

    @Override
    public Result decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        UnitOrder order = order(decision, it, ask);
        if (ask instanceof Ask.Resources asked && asked.wanted().matches("(?is).* for .+")) {
            // The request's own wording has only the units, and the reason may be a danger.
            new AddNote(incident, "Asked for: " + asked.wanted()).decide(decision);
        }
        // The same thing may be waiting since a report asked for it. Tomorrow's team is not today's.
        UnitOrder.Team team = order.team();
        ResourceRequest waiting = order.way() == Way.SINGLE_RESOURCE || (team != null && team.reportAt() != null)
                ? null
                : RequestSteps.unsent(decision, incident)
                        .filter(other -> other.wording().equals(order.wording()))
                        .findFirst()
                        .orElse(null);
        Result result = carryOut(decision, it, order, waiting);
        if (order.way() == Way.SINGLE_RESOURCE) {
            RequestSteps.creditSingles(decision, RequestSteps.unsent(decision, incident), unitsOf(result.units()));
        }
        return result;
    }

    static UnitOrder order(Snapshot at, Incident incident, Ask ask) {

        RequestContext context = new RequestContext(
                incident.type(),
                incident.alarmLevel(),
                incident.scene().agency(),
                Assignments.onRunCard(at, incident.id()),
                incident.scene().locationText(),
                at.localTime(),
                incident.radioPlan(),
                () -> FirstDispatches.of(at, incident.id()));
        return RequestRules.of(at.manual()).order(ask, context);
    }

    /** @param waiting the unsent request that this carries out; absent for a new one */
    static Result carryOut(Decision decision, Incident incident, UnitOrder order, @Nullable ResourceRequest waiting) {
        long id = incident.id();
        EventCode becomes = order.becomes();
        if (becomes != null) {
            RequestSteps.outstanding(decision, id)
                    .filter(it -> it.way() == Way.UPGRADE && !it.equals(waiting) && !it.unsent())
                    .forEach(it -> RequestSteps.cancel(decision, it, "replaced by a later upgrade"));
            // An upgrade that a caller's words advised is news to those on scene too.
            boolean fromScene = UpgradeAdvice.among(Tasks.outstanding(decision, id))
                    .filter(becomes::equals)
                    .isEmpty();
            ChangeType.change(decision, incident, becomes.text(), fromScene);
        }
        ResourceRequest request = waiting == null
                ? RequestSteps.open(decision, id, order)
                : RequestSteps.takeUp(decision, waiting, order);
        UnitOrder.Team team = order.team();
        if (order.alarmLevel() > 0) {
            new StrikeAlarm(id, order.alarmLevel(), order.citation()).decide(decision);
            RequestSteps.unsent(decision, id)
                    .filter(it ->
                            RequestSteps.askOf(it) instanceof Ask.Alarm alarm && alarm.level() <= order.alarmLevel())
                    .forEach(it -> decision.edit(it).markFilled());
        } else if (team == null) {
            decision.log(id, LogKind.REQUEST, order.wording() + ".", order.citation());
        } else {
            String designator = decision.part(TeamNumbers.class).next(team.rules()) + team.suffix();
            request.formTeam(designator, team.rules().leaderKind(), team.orders());
            request.orderTo(team.need(), team.reporting());
            String text = order.wording() + ", " + designator + ": " + team.orders() + ".";
            decision.log(id, LogKind.REQUEST, text, order.citation());
            Instant reportAt = team.reportAt();
            if (reportAt != null) {
                request.planFor(
                        reportAt, reportAt.minus(Duration.ofMinutes(team.rules().noticeMinutes())));
                decision.askFirst("Would plan, and send nobody now: " + order.wording() + ", " + team.orders() + ".");
                decision.answer("Planned, and nobody is sent now: " + text);
                return planned(decision, incident, request, team.pageAhead());
            }
        }
        Recommendation sent = new RequestDispatch(decision, incident, request).sendClosest(order.named(), false);
        if (!order.basis().isEmpty()) {
            decision.askAlso(order.basis());
        }
        return new Result(request, sent, order.basis());
    }

    private static Result planned(
            Decision decision, Incident incident, ResourceRequest request, @Nullable String pageAhead) {
        if (pageAhead != null) {
            String named = TypedText.line("pageAhead", "The list of units", pageAhead, 500);
            return new Result(request, PageTeamAhead.give(decision, request, UnitList.split(named, decision.manual())));
        }
        decision.answer(
                decision.answer() + " To give it its units and page them now, write \"page " + request.team() + "\".");
        return new Result(
                request,
                new AdditionalUnits(RequestSteps.needs(request), List.of(), request.citation())
                        .choose(decision, incident));
    }

    /** Sends exactly these units for an open request, under its team and orders. */
    public static void join(Decision decision, ResourceRequest open, List<UnitView> units) {
        new RequestDispatch(decision, decision.openIncident(open.incidentId()), open).join(units);
    }

    static List<UnitView> unitsOf(Recommendation recommendation) {
        return recommendation.units().stream().map(Pick::unit).toList();
    }
}
