package org.greenline.escalation;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greenline.escalation.commands.RequestSteps;
import org.greenline.escalation.commands.TeamUnits;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.ResourceRequest.Stage;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;

/** Reads requests, each with the units that could go for it now. */
@ApplicationScoped
class RequestViews {

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    @Inject
    IncidentQueries queries;

    @Inject
    Clock clock;

    List<RequestView> on(long incident) {
        return of(queries.rowsOn(List.of(incident), ResourceRequest.class));
    }

    List<RequestView> outstanding() {
        return of(em.createQuery(
                        "select r from ResourceRequest r where r.stage in :stages order by r.id", ResourceRequest.class)
                .setParameter("stages", List.of(Stage.OPEN, Stage.PLANNED))
                .getResultList());
    }

    List<RequestView> of(List<ResourceRequest> requests) {
        Instant now = clock.instant();
        if (requests.stream().noneMatch(ResourceRequest::outstanding)) {
            return requests.stream().map(it -> RequestView.of(it, now)).toList();
        }

        Map<Long, Incident> incidents =
                queries
                        .withIds(requests.stream()
                                .map(ResourceRequest::incidentId)
                                .toList())
                        .stream()
                        .collect(toMap(Incident::id, it -> it));
        return requests.stream()
                .map(it -> {
                    Incident incident = incidents.get(it.incidentId());
                    return incident == null || !it.outstanding()
                            ? RequestView.of(it, now)
                            : outstanding(it, incident, now);
                })
                .toList();
    }

    private RequestView outstanding(ResourceRequest it, Incident incident, Instant now) {
        List<UnitView> given = TeamUnits.given(it, fleet.units());
        List<UnitView> free = TeamUnits.free(given);
        List<UnitView> others = fleet.units().stream()
                .filter(unit -> free.stream().noneMatch(unit::sharesCrewWith))
                .toList();
        List<UnitView> offer = new ArrayList<>(free);
        new Recommender(shelf.inForce(), others)
                .fill(TeamUnits.lacking(it, free), SceneMapper.location(incident.scene()), it.citation())
                .units()
                .forEach(pick -> offer.add(pick.unit()));
        boolean alone = TeamUnits.leaderAlone(it, offer)
                && queries.rowsOn(List.of(incident.id()), Assignment.class).stream()
                        .noneMatch(
                                held -> held.releasedAt() == null && held.team().equals(it.team()));
        String staging = incident.radioPlan().stagingArea();
        return RequestView.of(
                it,
                it.team().isEmpty() && !staging.isEmpty() ? "stage at " + staging : it.orders(),
                RequestSteps.needs(it),
                alone ? List.of() : offer,
                given,
                alone ? Assignments.names(offer) : null,
                now);
    }
}
