package org.greenline.paging.delivery;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.paging.PagesChanged;
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PagingChannel;

/** Hands each due delivery to one worker at a time. Rows are locked in id order, and only for a moment. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class DeliveryLeases {
    /** An SMTP conversation has several replies, each with the whole time-out. */
    private static final int TIMEOUTS_PER_LEASE = 4;

    private static final int CANDIDATES = 16;

    /** A page waits for earlier ones on the same matter, so that a stand-down cannot overtake its all-call. */
    private static final String DUE = """
            from PageDelivery d join d.page p where d.state in :underWay and d.dueAt <= :now
            and not exists (select 1 from PagingChannel c where c.id = d.channelId and c.restingUntil > :now)
            and (p.reference = '' or not exists (
                select 1 from PageDelivery e where e.state in :underWay and e.channelId = d.channelId
                and e.address = d.address and e.id < d.id and e.page.reference = p.reference))
            """;

    @PersistenceContext
    EntityManager em;

    @Inject
    MessageBuilder messages;

    @Inject
    Clock clock;

    @Inject
    Event<PagesChanged> changes;

    List<Long> channelsWithWork() {
        return em.createQuery("select distinct d.channelId " + DUE, Long.class)
                .setParameter("underWay", DeliveryState.underWay())
                .setParameter("now", clock.instant())
                .getResultList();
    }

    Optional<LeasedDelivery> take(long channelId) {
        List<Long> candidates = em.createQuery(
                        "select d.id " + DUE + "and d.channelId = :channel order by d.id", Long.class)
                .setParameter("underWay", DeliveryState.underWay())
                .setParameter("now", clock.instant())
                .setParameter("channel", channelId)
                .setMaxResults(CANDIDATES)
                .getResultList();
        for (long id : candidates) {
            PageDelivery delivery = lock(id);
            // Another worker may have taken it since the list was read.
            if (delivery.due(clock.instant())) {
                PagingChannel channel = em.find(PagingChannel.class, channelId);
                if (channel != null && channel.enabled()) {
                    return Optional.of(lease(delivery, channel));
                }
                delivery.fail(
                        clock.instant(),
                        "The paging channel has been " + (channel == null ? "removed." : "switched off."));
                announce(delivery);
            }
        }
        return Optional.empty();
    }

    void recordSent(LeasedDelivery leased) {
        PageDelivery delivery = lock(leased.delivery());
        delivery.markSent(clock.instant(), leased.message().late());
        announce(delivery);
    }

    void recordFailure(LeasedDelivery leased, DeliveryFailure failure) {
        PageDelivery delivery = lock(leased.delivery());
        if (!delivery.leasedFor(leased.number())) {
            return;
        }
        Instant now = clock.instant();
        Backoff.after(failure, delivery.failures())
                .ifPresentOrElse(
                        wait -> delivery.retryAt(now.plus(wait), failure.problem()),
                        () -> delivery.fail(now, failure.problem()));
        if (!failure.retryAfter().isZero()) {
            // A rate limit is the account's, so the channel's other pages wait too.
            Optional.ofNullable(em.find(PagingChannel.class, delivery.channelId()))
                    .ifPresent(channel -> channel.restUntil(now.plus(failure.retryAfter())));
        }
        announce(delivery);
    }

    private LeasedDelivery lease(PageDelivery delivery, PagingChannel channel) {
        delivery.leaseUntil(clock.instant()
                .plusSeconds((long) TIMEOUTS_PER_LEASE * channel.hookup().timeoutSeconds()));
        return new LeasedDelivery(
                delivery.id(),
                delivery.attempts(),
                channel.hookup(),
                channel.sealedSecret(),
                delivery.address(),
                messages.of(delivery));
    }

    private PageDelivery lock(long id) {
        return em.find(PageDelivery.class, id, LockModeType.PESSIMISTIC_WRITE);
    }

    private void announce(PageDelivery delivery) {
        changes.fire(new PagesChanged(delivery.page().incidentId(), false));
    }
}
