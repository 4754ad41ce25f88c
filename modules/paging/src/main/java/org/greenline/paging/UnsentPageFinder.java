package org.greenline.paging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.PagingChannel;
import org.greenline.schema.paging.PostedPage;

/** Finds the pages that have not gone. Has no role check: {@link Inbox} makes one, and so does the live feed. */
@ApplicationScoped
public class UnsentPageFinder {
    private static final Duration OVERDUE = Duration.ofSeconds(20);

    @PersistenceContext
    EntityManager em;

    @Inject
    PageQueries pageQueries;

    @Inject
    Clock clock;

    public Inbox.Status status() {
        List<PageView> owing = pageQueries.views(em.createQuery("""
                        select distinct p from PageDelivery d join d.page p where d.state in :owing
                        order by p.id""", PostedPage.class)
                .setParameter("owing", DeliveryState.owing())
                .getResultList());
        Instant overdue = clock.instant().minus(OVERDUE);
        List<PageView> trouble = owing.stream()
                .filter(page -> page.failing() || page.postedAt().isBefore(overdue))
                .toList();
        List<PagingChannel> inUse = em.createQuery(
                        "from PagingChannel c where exists (select 1 from PageRecipient r where r.channel = c) order by c.name",
                        PagingChannel.class)
                .getResultList();
        List<String> off = inUse.stream()
                .filter(it -> !it.enabled())
                .map(PagingChannel::name)
                .toList();
        return new Inbox.Status(off.size() < inUse.size(), owing.size() > trouble.size(), trouble, off);
    }
}
