package org.greenline.paging.outbox;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.paging.Page;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.PageKind;

/** Pages the units of every dispatch, whether the run card, a dispatcher or a request from the field sent them. */
@ApplicationScoped
class DispatchPages {
    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    Outbox outbox;

    void unitsDispatched(@Observes UnitsDispatched dispatch) {
        Incident incident = queries.get(dispatch.incident());
        String plan = incident.radioPlan().inWords();
        String text = Stream.of(dispatch.occasion(), teamOrders(dispatch), plan.isEmpty() ? "" : "Radio: " + plan)
                .filter(part -> !part.isEmpty())
                .map(part -> part + ".")
                .collect(joining(" "));
        outbox.post(new Page(
                PageKind.DISPATCH,
                incident.id(),
                "",
                incident.type() + " " + incident.typeName(),
                text,
                SceneMapper.location(incident.scene()),
                dispatch.units()));
    }

    private String teamOrders(UnitsDispatched dispatch) {
        if (dispatch.cause() != Cause.REQUEST) {
            return "";
        }
        List<String> orders = em.createQuery("""
                        select r.wording || ': ' || r.orders from ResourceRequest r
                        where r.incidentId = :incident and r.team = :team and r.team <> ''""", String.class)
                .setParameter("incident", dispatch.incident())
                .setParameter("team", dispatch.occasion())
                .getResultList();
        return orders.isEmpty() ? "" : orders.get(0);
    }
}
