package org.greenline.paging;

import static java.util.stream.Collectors.joining;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.incidents.IncidentFiles;
import org.greenline.incidents.IncidentLog;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** What a dispatcher does about a page that has not gone. Recipients who have it are left alone. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class PageDesk {
    private static final int NAMED_IN_THE_LOG = 40;

    @PersistenceContext
    EntityManager em;

    @Inject
    PageBook book;

    @Inject
    IncidentFiles files;

    @Inject
    IncidentLog log;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    @Inject
    Event<PagesChanged> changes;

    /** Tries again now, with a fresh allowance of attempts. */
    public PageView resend(long id) {
        PostedPage page = found(id);
        boolean closed = files.lock(page.incidentId()).closedAt() != null;
        if (page.kind() != PageKind.STAND_DOWN && (closed || stoodDown(page))) {
            throw new Conflict("Page %d is not resent, because %s. Dismiss it."
                    .formatted(id, closed ? "its incident is closed" : "it has been stood down"));
        }
        List<PageDelivery> owing = lockOwing(page);
        owing.forEach(it -> it.resend(clock.instant()));
        return logged(page, "Asked again for page " + id + " to go to ", owing, true);
    }

    /** Records that the word was passed another way, or no longer matters, and stops trying. */
    public PageView dismiss(long id) {
        PostedPage page = found(id);
        files.lock(page.incidentId());
        List<PageDelivery> owing = lockOwing(page);
        owing.forEach(it -> it.dismiss(clock.instant(), caller.name()));
        return logged(page, "Dismissed page " + id + ", which was not sent to ", owing, false);
    }

    private PostedPage found(long id) {
        PostedPage page = em.find(PostedPage.class, id);
        if (page == null) {
            throw new NotFound("There is no page " + id + ".");
        }
        return page;
    }

    private boolean stoodDown(PostedPage page) {
        return !page.reference().isEmpty()
                && book.about(page.reference()).stream()
                        .anyMatch(it -> it.kind() == PageKind.STAND_DOWN && it.id() > page.id());
    }

    private List<PageDelivery> lockOwing(PostedPage page) {
        List<PageDelivery> owing = em
                .createQuery("from PageDelivery where page = :page order by id", PageDelivery.class)
                .setParameter("page", page)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .stream()
                .filter(it -> DeliveryState.owing().contains(it.state()))
                .toList();
        if (owing.isEmpty()) {
            throw new Conflict("Page " + page.id() + " has nothing left to send.");
        }
        return owing;
    }

    private PageView logged(PostedPage page, String act, List<PageDelivery> owing, boolean due) {
        String names = owing.stream()
                .limit(NAMED_IN_THE_LOG)
                .map(it -> it.recipient() + " by " + it.channelName())
                .collect(joining(", "));
        int more = owing.size() - NAMED_IN_THE_LOG;
        log.add(page.incidentId(), LogKind.PAGE, act + names + (more > 0 ? " and " + more + " more." : "."), null);
        changes.fire(new PagesChanged(page.incidentId(), due));
        return book.views(List.of(page)).get(0);
    }
}
