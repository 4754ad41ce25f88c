package org.greenline.escalation;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.greenline.escalation.rules.Teams;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentClosed;
import org.greenline.incidents.IncidentFiles;
import org.greenline.incidents.IncidentLog;
import org.greenline.incidents.Scenes;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommender;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.ResourceRequest.Stage;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Keeps the requests, and keeps them true as their incidents move on. */
@ApplicationScoped
class Requests {

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    @Inject
    IncidentFiles files;

    @Inject
    IncidentLog log;

    @Inject
    Clock clock;

    ResourceRequest open(Incident incident, Order order) {
        ResourceRequest request = new ResourceRequest(
                incident.id(), order.way(), order.wording(), json(order.needs()), order.citation(), clock.instant());
        em.persist(request);
        return request;
    }

    /** With its incident locked. */
    ResourceRequest lockOutstanding(long id) {
        ResourceRequest request = em.find(ResourceRequest.class, id);
        if (request == null) {
            throw new NotFound("There is no request " + id + ".");
        }
        files.lockOpen(request.incidentId());
        em.refresh(request);
        if (!request.outstanding()) {
            throw new Conflict(
                    "Request " + id + " is already " + (request.stage() == Stage.FILLED ? "filled." : "cancelled."));
        }
        return request;
    }

    /** Starts from the request's own number, so that two teams formed at one instant do not reach for the same one. */
    String designator(ResourceRequest request, Teams rules, String suffix) {
        Set<String> inUse = Set.copyOf(em.createQuery(
                        "select r.team from ResourceRequest r, Incident i where i.id = r.incidentId and i.closedAt is null",
                        String.class)
                .getResultList());
        int size = rules.lastNumber() - rules.firstNumber() + 1;
        return IntStream.range(0, size)
                        .mapToObj(step -> rules.area() + (rules.firstNumber() + (request.id() + step) % size))
                        .filter(number -> inUse.stream().noneMatch(team -> team.matches(number + "\\D+")))
                        .findFirst()
                        // A block that has run out must not hold a team back.
                        .orElse(rules.area() + "X" + request.id())
                + suffix;
    }

    void credit(ResourceRequest request, List<UnitView> units) {
        List<Need> left = Need.less(needs(request), units);
        if (left.isEmpty()) {
            request.markFilled();
        } else {
            request.leaveOpenFor(json(left));
        }
    }

    void cancel(ResourceRequest request, String why) {
        String text = "Cancelled %s (%s): %s not sent.".formatted(request.wording(), why, Need.inWords(needs(request)));
        request.cancel();
        log.add(request.incidentId(), LogKind.REQUEST, text, request.citation());
    }

    List<ResourceRequest> on(long incident) {
        return em.createQuery(
                        "select r from ResourceRequest r where r.incidentId = :id order by r.id", ResourceRequest.class)
                .setParameter("id", incident)
                .getResultList();
    }

    List<ResourceRequest> outstanding() {
        return em.createQuery(
                        "select r from ResourceRequest r where r.stage in :stages order by r.id", ResourceRequest.class)
                .setParameter("stages", List.of(Stage.OPEN, Stage.PLANNED))
                .getResultList();
    }

    List<RequestView> views(List<ResourceRequest> requests) {
        if (requests.stream().noneMatch(ResourceRequest::outstanding)) {
            return requests.stream()
                    .map(it -> RequestView.of(it, List.of(), List.of(), clock.instant()))
                    .toList();
        }
        Recommender recommender = new Recommender(shelf.inForce(), fleet.units());
        Map<Long, Incident> incidents =
                files.withIds(requests.stream().map(ResourceRequest::incidentId).toList()).stream()
                        .collect(toMap(Incident::id, identity()));
        return requests.stream()
                .map(it -> {
                    Incident incident = incidents.get(it.incidentId());
                    if (incident == null || !it.outstanding()) {
                        return RequestView.of(it, List.of(), List.of(), clock.instant());
                    }
                    List<String> offer =
                            recommender
                                    .fill(needs(it), Scenes.location(incident.scene()), it.citation())
                                    .units()
                                    .stream()
                                    .map(pick -> pick.unit().designator().text())
                                    .toList();
                    return RequestView.of(it, needs(it), offer, clock.instant());
                })
                .toList();
    }

    /** What an upgrade still lacks is the run card's balance, however that comes to be sent. */
    void unitsDispatched(@Observes UnitsDispatched dispatch) {
        if (dispatch.cause() == Cause.LATER) {
            on(dispatch.incident()).stream()
                    .filter(it -> it.way() == Way.UPGRADE && it.outstanding())
                    .forEach(it -> credit(it, dispatch.units()));
        }
    }

    void incidentClosed(@Observes IncidentClosed closed) {
        on(closed.id()).stream().filter(ResourceRequest::outstanding).forEach(it -> cancel(it, "incident closed"));
    }

    static List<Need> needs(ResourceRequest request) {
        return List.of(DataFormat.JSON.readValue(request.stillNeeded(), Need[].class));
    }

    private static String json(List<Need> needs) {
        return DataFormat.JSON.writeValueAsString(needs);
    }
}
