package org.greenline.escalation;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentFiles;
import org.greenline.incidents.IncidentLog;
import org.greenline.incidents.Tasks;
import org.greenline.kernel.NotFound;
import org.greenline.schema.escalation.LawRequest;
import org.greenline.schema.incidents.LogKind;

/** A crew's requests for law enforcement. Greenline calls nobody: it alerts every console until someone has. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class LawDesk {

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentFiles files;

    @Inject
    IncidentLog log;

    @Inject
    Tasks tasks;

    @Inject
    Clock clock;

    /** Returns what to read back. */
    public String request(long incident, String urgency, String nature) {
        return raise(incident, LawCall.spoken(shelf.inForce(), urgency, nature));
    }

    /** Returns what to read back, which gives nothing away. */
    public String discreet(long incident, String words) {
        return raise(incident, LawCall.discreet(shelf.inForce(), words));
    }

    public void handle(long id) {
        LawRequest request = em.find(LawRequest.class, id);
        if (request == null) {
            throw new NotFound("There is no alert " + id + ".");
        }
        files.lock(request.incidentId());
        em.refresh(request);
        if (!request.handled()) {
            request.handle(clock.instant());
            log.add(request.incidentId(), LogKind.REQUEST, "Started: " + request.wording(), request.citation());
        }
    }

    /** Also on a closed incident, since a crew may still be there. A key pressed twice raises one alert. */
    private String raise(long incident, LawCall call) {
        files.lock(incident);
        boolean raised = !em.createQuery(
                        "select r.id from LawRequest r"
                                + " where r.incidentId = :incident and r.wording = :wording and r.handledAt is null",
                        Long.class)
                .setParameter("incident", incident)
                .setParameter("wording", call.wording())
                .getResultList()
                .isEmpty();
        if (!raised) {
            em.persist(new LawRequest(incident, call.wording(), call.citation(), clock.instant()));
            log.add(incident, LogKind.REQUEST, call.wording(), call.citation());
            tasks.raise(incident, "", call.readBack(), call.citation());
        }
        return call.readBack();
    }
}
