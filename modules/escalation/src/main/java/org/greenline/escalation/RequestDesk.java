package org.greenline.escalation;

import static java.util.stream.Collectors.joining;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.IncidentFiles;
import org.greenline.incidents.IncidentLog;
import org.greenline.incidents.RadioPractice;
import org.greenline.incidents.RadioPractice.Act;
import org.greenline.incidents.Reinforcements;
import org.greenline.incidents.Reinforcements.Wanted;
import org.greenline.incidents.Tasks;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Where the control radio operator handles requests for more units. What there is goes; the rest stays open. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class RequestDesk {

    /** Who would go now. For a planned team it is only a forecast. */
    public record Proposal(String wording, Recommendation units, boolean planned) {}

    /** A request, with the units that this command sent for it. */
    public record Answer(RequestView request, Recommendation sent) {}

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentFiles files;

    @Inject
    IncidentDesk incidents;

    @Inject
    Reinforcements reinforcements;

    @Inject
    Requests requests;

    @Inject
    Tasks tasks;

    @Inject
    IncidentLog log;

    @Inject
    Clock clock;

    public Proposal propose(long id, Ask ask) {
        Manual manual = shelf.inForce();
        Incident incident = files.get(id);
        Order order = order(manual, incident, ask);
        Order.Team team = order.team();
        return new Proposal(
                order.wording() + (team == null ? "" : ", " + team.orders()),
                reinforcements.propose(manual, incident, new Wanted(order.needs(), order.named(), order.citation())),
                team != null && team.reportAt() != null);
    }

    public Answer request(long id, Ask ask) {
        Incident incident = files.lockOpen(id);
        Manual manual = shelf.inForce();
        Order order = order(manual, incident, ask);
        EventCode becomes = order.becomes();
        if (becomes != null) {
            requests.on(id).stream()
                    .filter(it -> it.way() == Way.UPGRADE && it.outstanding())
                    .forEach(it -> requests.cancel(it, "replaced by a later upgrade"));
            incidents.changeType(id, becomes.text());
        }
        ResourceRequest request = requests.open(incident, order);
        Order.Team team = order.team();
        if (ask instanceof Ask.Alarm alarm) {
            incidents.strikeAlarm(id, alarm.level(), order.citation());
        } else if (team == null) {
            log.add(id, LogKind.REQUEST, order.wording() + ".", order.citation());
        } else {
            String designator = requests.designator(request, team.rules(), team.suffix());
            request.formTeam(designator, team.rules().leaderKind(), team.orders());
            log.add(
                    id,
                    LogKind.REQUEST,
                    order.wording() + ", " + designator + ": " + team.orders() + ".",
                    order.citation());
            Instant reportAt = team.reportAt();
            if (reportAt != null) {
                request.planFor(
                        reportAt, reportAt.minus(Duration.ofMinutes(team.rules().noticeMinutes())));
                return answer(request, Recommendation.none("Planned: its units are chosen when it is sent."));
            }
        }
        return send(manual, incident, request, order.named());
    }

    /** Sends a planned team, or units that have come free for an open request. */
    public Answer fill(long request) {
        ResourceRequest outstanding = requests.lockOutstanding(request);
        return send(shelf.inForce(), files.get(outstanding.incidentId()), outstanding, List.of());
    }

    /** Units that have already gone stay assigned. */
    public void cancel(long request) {
        requests.cancel(requests.lockOutstanding(request), "no longer needed");
    }

    private Order order(Manual manual, Incident incident, Ask ask) {
        String staging = incident.radioPlan().stagingArea();
        Situation situation = new Situation(
                incident.type(),
                incident.alarmLevel(),
                incident.scene().agency(),
                reinforcements.firstAlarm(incident),
                staging.isEmpty() ? incident.scene().locationText() : staging,
                ZonedDateTime.now(clock));
        return RequestRules.of(manual).order(ask, situation);
    }

    private Answer send(Manual manual, Incident incident, ResourceRequest request, List<String> named) {
        String occasion = request.team().isEmpty() ? request.wording() : request.team();
        Recommendation sent = reinforcements.send(
                manual,
                incident,
                new Wanted(Requests.needs(request), named, request.citation()),
                occasion,
                request.team(),
                request.way().beyondFirstAlarm());
        List<UnitView> units = sent.units().stream().map(Pick::unit).toList();
        // Those asked for by name come first, and fill no need.
        requests.credit(request, units.subList(reinforcements.countNamed(named), units.size()));
        if (request.leader() == null) {
            units.stream()
                    .filter(unit -> unit.kind().equals(request.leaderKind()))
                    .findFirst()
                    .ifPresent(unit -> request.appointLeader(unit.designator().text()));
        }
        if (!request.team().isEmpty() && !units.isEmpty()) {
            String names = units.stream().map(unit -> unit.designator().text()).collect(joining(", "));
            String text = "Tell " + names + ": you are " + request.team() + "; " + request.orders() + ".";
            tasks.raise(incident.id(), "", text, request.citation());
        }
        tasks.raise(incident.id(), "", readBack(incident, request, sent), RadioPractice.cite(manual, Act.READ_BACK));
        return answer(request, sent);
    }

    private static String readBack(Incident incident, ResourceRequest request, Recommendation sent) {
        String units = sent.units().stream()
                .map(Pick::unit)
                .map(unit -> unit.spoken() + (unit.designator().text().equals(request.leader()) ? " as leader" : ""))
                .collect(joining(", "));
        return "Read back to %s: %s%s: %s.%s"
                .formatted(
                        incident.command().isEmpty() ? "the IC" : incident.command(),
                        request.wording(),
                        request.team().isEmpty() ? "" : ", " + request.team(),
                        units.isEmpty() ? "no further unit sent" : units,
                        request.outstanding() ? " Still to come: " + Need.inWords(Requests.needs(request)) + "." : "");
    }

    private Answer answer(ResourceRequest request, Recommendation sent) {
        return new Answer(requests.views(List.of(request)).get(0), sent);
    }
}
