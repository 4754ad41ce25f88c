package org.greenline.escalation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.escalation.Watch.LawAlert;
import org.greenline.schema.escalation.LawRequest;
import org.greenline.schema.incidents.Incident;

/**
 * What the centre still owes the field. Whether a planned team is due is worked out on each reading, so it comes due
 * with no timer to survive a restart. Has no role check: {@link Watch} makes one, and so does the live feed.
 */
@ApplicationScoped
public class OutstandingRequests {
    @PersistenceContext
    EntityManager em;

    @Inject
    RequestViews requests;

    public List<LawAlert> law() {
        return em.createQuery("""
                        select r, i from LawRequest r, Incident i
                        where i.id = r.incidentId and r.handledAt is null order by r.id""", Object[].class).getResultList().stream()
                .map(row -> alert((LawRequest) row[0], (Incident) row[1]))
                .toList();
    }

    /** Those that are open or planned. */
    public List<RequestView> requests() {
        return requests.outstanding();
    }

    private static LawAlert alert(LawRequest it, Incident incident) {
        return new LawAlert(
                it.id(), incident.id(), incident.scene().locationText(), it.wording(), it.requestedAt(), it.citation());
    }
}
