package org.greenline.escalation;

import static org.greenline.kernel.Roles.STAFF;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.BoardReader;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.attention.Attention;
import org.greenline.incidents.attention.Emergency;
import org.greenline.incidents.attention.Offer;
import org.greenline.incidents.attention.Overdue;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/** The service that reads requests for units and for law enforcement, for screens and routes. */
@Stateless
@RolesAllowed(STAFF)
public class Watch {

    public record LawAlert(long id, long incident, String location, String wording, Instant since, Citation citation) {}

    public record Outstanding(
            Instant at,
            List<LawAlert> law,
            List<RequestView> requests,
            List<Emergency> emergencies,
            List<Overdue> overdue,
            List<Offer> offers,
            @Nullable Instant nextDueAt) {}

    @Inject
    OutstandingRequests outstandingRequests;

    @Inject
    BoardReader board;

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentQueries queries;

    @Inject
    RequestViews requests;

    @Inject
    Clock clock;

    public Outstanding outstanding() {
        Attention attention = board.attention();
        return new Outstanding(
                clock.instant(),
                outstandingRequests.law(),
                outstandingRequests.requests(),
                attention.emergencies(),
                attention.overdue(),
                attention.offers(),
                attention.nextDueAt());
    }

    /** Every request on an incident, oldest first. */
    public List<RequestView> requestsOn(long incident) {
        return requests.on(queries.get(incident).id());
    }

    public RequestMenu menu() {
        return shelf.inForce().compiled(RequestMenu.class, RequestMenu::of);
    }
}
