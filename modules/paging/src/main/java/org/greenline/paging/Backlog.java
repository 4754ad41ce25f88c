package org.greenline.paging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.greenline.schema.paging.DeliveryState;

/** The outbox in figures, for monitoring. They say nothing of any call, so there is no role check. */
@ApplicationScoped
public class Backlog {

    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    /** How long the oldest page that is still to be sent has waited; zero when there is none. */
    public Duration age() {
        Instant oldest = em.createQuery(
                        "select min(d.page.postedAt) from PageDelivery d where d.state in :underWay", Instant.class)
                .setParameter("underWay", DeliveryState.underWay())
                .getSingleResult();
        return oldest == null ? Duration.ZERO : Duration.between(oldest, clock.instant());
    }

    public long waiting() {
        return count(DeliveryState.underWay());
    }

    /** Those given up on, which no dispatcher has resent or dismissed yet. */
    public long failed() {
        return count(List.of(DeliveryState.FAILED));
    }

    private long count(Collection<DeliveryState> states) {
        return em.createQuery("select count(d) from PageDelivery d where d.state in :states", Long.class)
                .setParameter("states", states)
                .getSingleResult();
    }
}
