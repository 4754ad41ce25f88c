package org.greenline.allcall.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.paging.AllCallAssignments;
import org.greenline.paging.PageSeries;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.database.Includes;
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
    public Map<Long, PageSeries> standingAllCallsOf(List<Assignment> assignments) {
        List<Long> ids = assignments.stream()
                .filter(Assignment::beyondFirstAlarm)
                .map(Assignment::id)
                .toList();
        // Saves a query on every ordinary release.
        if (ids.isEmpty()) {
            return Map.of();
        }
        Map<Long, PageSeries> series = new HashMap<>();
        for (Tuple row : em.createQuery("""
                        select s.assignment.id, c from AllCall c, AllCallSlot s
                        where s.allCallId = c.id and c.standingOn is not null and includes(:ids, s.assignment.id) and not s.declined""", Tuple.class)
                .setParameter("ids", Includes.ids(ids))
                .getResultList()) {
            AllCall call = row.get(1, AllCall.class);
            series.put(row.get(0, Long.class), new PageSeries(call.incidentId(), call.reference()));
        }
        return series;
    }
}
