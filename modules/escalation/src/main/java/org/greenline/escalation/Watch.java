package org.greenline.escalation;

import static org.greenline.kernel.Roles.STAFF;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.kernel.Citation;

/** The service that reads requests for units and for law enforcement, for screens and routes. */
@Stateless
@RolesAllowed(STAFF)
public class Watch {

    public record LawAlert(long id, long incident, String location, String wording, Instant since, Citation citation) {}

    public record Outstanding(Instant at, List<LawAlert> law, List<RequestView> requests) {}

    @Inject
    OutstandingRequests outstandingRequests;

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentQueries queries;

    @Inject
    RequestViews requests;

    @Inject
    Clock clock;

    public Outstanding outstanding() {
        return new Outstanding(clock.instant(), outstandingRequests.law(), outstandingRequests.requests());
    }

    /** Every request on an incident, oldest first. */
    public List<RequestView> requestsOn(long incident) {
        return requests.on(queries.get(incident).id());
    }

    public RequestMenu menu() {
        return shelf.inForce().compiled(RequestMenu.class, RequestMenu::of);
    }
}
