package org.greenline.allcall.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.greenline.paging.AllCallAssignments;
import org.greenline.paging.PageSeries;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Assignment;

/** Tells paging which assignments belong to an all-call. */
@ApplicationScoped
class SlotAssignments implements AllCallAssignments {

    @PersistenceContext
    EntityManager em;

    @Override
    public List<Assignment> of(String reference) {
        return em.createQuery(
                        "select s.assignment from AllCallSlot s where s.allCallId = :id order by s.id",
                        Assignment.class)
                .setParameter("id", AllCall.idIn(reference))
                .getResultList();
    }

    @Override
    public Optional<PageSeries> standingAllCallOf(Assignment assignment) {
        // Saves a query on every ordinary release.
        if (!assignment.beyondFirstAlarm()) {
            return Optional.empty();
        }
        return em.createQuery("""
                        select c from AllCall c, AllCallSlot s
                        where s.allCallId = c.id and c.standingOn is not null and s.assignment.id = :id and not s.declined""", AllCall.class).setParameter("id", assignment.id()).getResultList().stream()
                .findFirst()
                .map(call -> new PageSeries(call.incidentId(), call.reference()));
    }
}
