package org.greenline.escalation;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.escalation.commands.RequestSteps;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommender;
import org.greenline.resources.Fleet;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.ResourceRequest.Stage;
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
            return requests.stream()
                    .map(it -> RequestView.of(it, List.of(), List.of(), now))
                    .toList();
        }
        Recommender recommender = new Recommender(shelf.inForce(), fleet.units());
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
                    if (incident == null || !it.outstanding()) {
                        return RequestView.of(it, List.of(), List.of(), now);
                    }
                    List<Need> needs = RequestSteps.needs(it);
                    List<String> offer =
                            recommender
                                    .fill(needs, SceneMapper.location(incident.scene()), it.citation())
                                    .units()
                                    .stream()
                                    .map(pick -> pick.unit().designator().text())
                                    .toList();
                    return RequestView.of(it, needs, offer, now);
                })
                .toList();
    }
}
