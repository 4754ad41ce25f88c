package org.greenline.incidents;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;

/** Finds and locks incidents, and the calls about them. */
@ApplicationScoped
public class IncidentFiles {

    @PersistenceContext
    EntityManager em;

    public Incident get(long id) {
        return found(id, LockModeType.NONE);
    }

    /** Waits for any other command on the incident, so that what is read after this stays true until the commit. */
    public Incident lockOpen(long id) {
        Incident incident = found(id, LockModeType.PESSIMISTIC_WRITE);
        if (incident.closedAt() != null) {
            throw new Conflict("Incident #" + id + " is closed.");
        }
        return incident;
    }

    public Incident lock(long id) {
        return found(id, LockModeType.PESSIMISTIC_WRITE);
    }

    List<Incident> open() {
        return em.createQuery("select i from Incident i where i.closedAt is null order by i.id desc", Incident.class)
                .getResultList();
    }

    public List<Incident> withIds(Collection<Long> ids) {
        return em.createQuery("select i from Incident i where includes(:ids, i.id) order by i.id desc", Incident.class)
                .setParameter("ids", Includes.ids(ids))
                .getResultList();
    }

    List<OpenIncident> openForComparison(Manual manual) {
        List<Incident> open = open();
        Map<Long, List<IncidentCall>> calls =
                calls(open.stream().map(Incident::id).toList());
        return open.stream()
                .map(incident -> {
                    List<IncidentCall> own = calls.getOrDefault(incident.id(), List.of());
                    return new OpenIncident(
                            incident.id(),
                            incident.type(),
                            UsableTypes.trackingOnly(manual, incident.type()),
                            Scenes.location(incident.scene()),
                            own.isEmpty() ? "" : own.get(0).narrative(),
                            own.stream().map(IncidentCall::takenAt).toList());
                })
                .toList();
    }

    Map<Long, List<IncidentCall>> calls(Collection<Long> incidents) {
        return em
                .createQuery(
                        "select c from IncidentCall c where includes(:ids, c.incidentId) order by c.id",
                        IncidentCall.class)
                .setParameter("ids", Includes.ids(incidents))
                .getResultList()
                .stream()
                .collect(groupingBy(IncidentCall::incidentId));
    }

    Optional<IncidentCall> submittedAs(String submission) {
        return em
                .createQuery("select c from IncidentCall c where c.submission = :submission", IncidentCall.class)
                .setParameter("submission", submission)
                .getResultList()
                .stream()
                .findFirst();
    }

    private Incident found(long id, LockModeType lock) {
        Incident incident = em.find(Incident.class, id, lock);
        if (incident == null) {
            throw new NotFound("There is no incident #" + id + ".");
        }
        return incident;
    }
}
