package org.greenline.escalation;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentFiles;
import org.greenline.kernel.Citation;
import org.greenline.schema.escalation.LawRequest;
import org.greenline.schema.incidents.Incident;

/**
 * What the centre still owes the field. Whether a planned team is due is worked out on each reading, so it comes due
 * with no timer to survive a restart.
 */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR, ADMIN})
public class Watch {

    public record LawAlert(long id, long incident, String location, String wording, Instant since, Citation citation) {}

    public record Outstanding(Instant at, List<LawAlert> law, List<RequestView> requests) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentFiles files;

    @Inject
    Requests requests;

    @Inject
    Clock clock;

    public Outstanding outstanding() {
        List<LawAlert> law = em
                .createQuery(
                        "select r, i from LawRequest r, Incident i"
                                + " where i.id = r.incidentId and r.handledAt is null order by r.id",
                        Object[].class)
                .getResultList()
                .stream()
                .map(row -> alert((LawRequest) row[0], (Incident) row[1]))
                .toList();
        return new Outstanding(clock.instant(), law, requests.views(requests.outstanding()));
    }

    /** Every request on an incident, oldest first. */
    public List<RequestView> requestsOn(long incident) {
        return requests.views(requests.on(files.get(incident).id()));
    }

    public RequestMenu menu() {
        return shelf.inForce().compiled(RequestMenu.class, RequestMenu::of);
    }

    private static LawAlert alert(LawRequest it, Incident incident) {
        return new LawAlert(
                it.id(), incident.id(), incident.scene().locationText(), it.wording(), it.requestedAt(), it.citation());
    }
}
