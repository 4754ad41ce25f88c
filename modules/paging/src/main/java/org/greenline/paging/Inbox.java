package org.greenline.paging;

import static org.greenline.kernel.Roles.LIAISON;
import static org.greenline.kernel.Roles.STAFF;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import org.greenline.incidents.IncidentQueries;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** The service that reads pages, whether or not they were sent to anyone. */
@Stateless
@RolesAllowed(STAFF)
public class Inbox {
    /** A page of an all-call, as any agency may read it. The request for a substitute has the kind of an all-call. */
    public record Broadcast(PageKind kind, String headline, String text, String place, Instant postedAt) {}

    /**
     * What every console shows.
     *
     * @param leavingTheBuilding whether any channel is switched on and has a recipient
     * @param underWay whether a page is on its way, and so may become overdue with nothing to announce it
     * @param trouble pages that have failed an attempt or are overdue, oldest first
     * @param switchedOff the names of channels that have recipients, but page none of them
     */
    public record Status(
            boolean leavingTheBuilding, boolean underWay, List<PageView> trouble, List<String> switchedOff) {}

    private static final int LATEST = 50;

    @PersistenceContext
    EntityManager em;

    @Inject
    PageQueries pageQueries;

    @Inject
    IncidentQueries queries;

    @Inject
    UnsentPageFinder unsent;

    /** Newest first. */
    public List<PageView> latest() {
        return pageQueries.views(latestOf("from PostedPage order by id desc"));
    }

    /** The pages of all-calls, newest first. Any other page gives a caller's address, so a liaison gets none of those. */
    @RolesAllowed({STAFF, LIAISON})
    public List<Broadcast> broadcasts() {
        return latestOf("from PostedPage where reference <> '' order by id desc").stream()
                .map(it -> new Broadcast(
                        it.kind() == PageKind.DISPATCH ? PageKind.ALL_CALL : it.kind(),
                        it.headline(),
                        it.wording(),
                        it.scene().locationText(),
                        it.postedAt()))
                .toList();
    }

    /** Newest first. */
    public List<PageView> on(long incident) {
        return pageQueries.on(queries.get(incident).id());
    }

    public Status status() {
        return unsent.status();
    }

    private List<PostedPage> latestOf(String query) {
        return em.createQuery(query, PostedPage.class).setMaxResults(LATEST).getResultList();
    }
}
