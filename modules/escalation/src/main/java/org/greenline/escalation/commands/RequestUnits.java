package org.greenline.escalation.commands;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.greenline.escalation.Ask;
import org.greenline.escalation.orders.RequestContext;
import org.greenline.escalation.orders.RequestRules;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.AdditionalUnits;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.rules.RadioPractice.Act;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.incidents.updates.AddNote;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.incidents.updates.StrikeAlarm;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** A request from the field for more units. What there is goes, and the rest stays open. */
public record RequestUnits(long incident, Ask ask) implements IncidentCommand<RequestUnits.Result> {

    /** The request and the units that went; for a planned team, those that would go now. */
    public record Result(ResourceRequest request, Recommendation units) {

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
        String staging = incident.radioPlan().stagingArea();
        RequestContext context = new RequestContext(
                incident.type(),
                incident.alarmLevel(),
                incident.scene().agency(),
                Assignments.onRunCard(at, incident.id()),
                staging.isEmpty() ? incident.scene().locationText() : staging,
                at.when().atZone(at.zone()));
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
            String text = order.wording() + ", " + designator + ": " + team.orders() + ".";
            decision.log(id, LogKind.REQUEST, text, order.citation());
            Instant reportAt = team.reportAt();
            if (reportAt != null) {
                request.planFor(
                        reportAt, reportAt.minus(Duration.ofMinutes(team.rules().noticeMinutes())));
                decision.askFirst("Would plan, and send nobody now: " + order.wording() + ", " + team.orders() + ".");
                decision.answer("Planned, and nobody is sent now: " + text);
                return new Result(
                        request,
                        new AdditionalUnits(order.needs(), List.of(), order.citation()).choose(decision, incident));
            }
        }
        return send(decision, incident, request, order.named());
    }

    static Result send(Decision decision, Incident incident, ResourceRequest request, List<String> named) {
        String occasion = request.team().isEmpty() ? request.wording() : request.team();
        Recommendation sent = new AdditionalUnits(RequestSteps.needs(request), named, request.citation())
                .send(
                        decision,
                        incident,
                        occasion,
                        request.team(),
                        request.way().beyondFirstAlarm());
        List<UnitView> units = unitsOf(sent);
        // Those asked for by name come first, and fill no need.
        RequestSteps.credit(
                decision,
                request,
                units.subList(decision.unitsCalled(Assignments.FIELD, named).size(), units.size()));
        if (request.leader() == null) {
            units.stream()
                    .filter(unit -> unit.kind().equals(request.leaderKind()))
                    .findFirst()
                    .ifPresent(unit -> decision.edit(request).appointLeader(Assignments.name(unit)));
        }
        if (!request.team().isEmpty() && !units.isEmpty()) {
            String text =
                    "Tell " + Assignments.names(units) + ": you are " + request.team() + "; " + request.orders() + ".";
            Tasks.raise(decision, incident.id(), "", text, request.citation());
        }
        Tasks.raise(
                decision,
                incident.id(),
                "",
                readBack(incident, request, units),
                RadioPractice.cite(decision.manual(), Act.READ_BACK));
        String inWords = (units.isEmpty() ? "no unit" : Assignments.names(units)) + "."
                + sent.shortfalls().stream().map(it -> " " + it.text()).collect(joining());
        if (request.way() == Way.UPGRADE) {
            inWords += RequestSteps.unsent(decision, incident.id())
                    .map(it -> " Not sent yet: " + it.wording() + ".")
                    .collect(joining());
        }
        decision.askFirst("Would send " + inWords);
        decision.answer("Sent " + (request.team().isEmpty() ? "" : request.team() + ": ") + inWords);
        return new Result(request, sent);
    }

    private static List<UnitView> unitsOf(Recommendation recommendation) {
        return recommendation.units().stream().map(Pick::unit).toList();
    }

    private static String readBack(Incident incident, ResourceRequest request, List<UnitView> sent) {
        String units = sent.stream()
                .map(unit -> unit.spoken() + (Assignments.name(unit).equals(request.leader()) ? " as leader" : ""))
                .collect(joining(", "));
        return "Read back to %s: %s%s: %s.%s"
                .formatted(
                        incident.command().isEmpty() ? "the IC" : incident.command(),
                        request.wording(),
                        request.team().isEmpty() ? "" : ", " + request.team(),
                        units.isEmpty() ? "no further unit sent" : units,
                        request.outstanding()
                                ? " Still to come: " + Need.inWords(RequestSteps.needs(request)) + "."
                                : "");
    }
}
