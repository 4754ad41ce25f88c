package org.greenline.incidents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.greenline.kernel.NotFound;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.IncidentRow;

/** Finds incidents, and the rows on them. */
@ApplicationScoped
public class IncidentQueries {

    @PersistenceContext
    EntityManager em;

    public Incident get(long id) {
        Incident incident = em.find(Incident.class, id);
        if (incident == null) {
            throw new NotFound("There is no incident #" + id + ".");
        }
        return incident;
    }

    /** Newest first. */
    public List<Incident> withIds(Collection<Long> ids) {
        return em.createQuery("select i from Incident i where includes(:ids, i.id) order by i.id desc", Incident.class)
                .setParameter("ids", Includes.ids(ids))
                .getResultList();
    }

    /** Oldest first. */
    public <T extends IncidentRow> List<T> rowsOn(Collection<Long> incidents, Class<T> type) {
        boolean one = incidents.size() == 1;
        String which = one ? "r.incidentId = :ids" : "includes(:ids, r.incidentId)";
        return em.createQuery("select r from " + type.getSimpleName() + " r where " + which + " order by r.id", type)
                .setParameter("ids", one ? incidents.iterator().next() : Includes.ids(incidents))
                .getResultList();
    }

    public Optional<IncidentCall> submittedAs(String submission) {
        return em
                .createQuery("select c from IncidentCall c where c.submission = :submission", IncidentCall.class)
                .setParameter("submission", submission)
                .getResultList()
                .stream()
                .findFirst();
    }
}
