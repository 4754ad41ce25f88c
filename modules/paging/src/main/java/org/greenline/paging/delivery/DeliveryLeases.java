package org.greenline.paging.delivery;

import static java.util.Comparator.comparing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.Applier;
import org.greenline.paging.PagesChanged;
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.paging.channels.Message;
import org.greenline.paging.channels.MessageSender;
import org.greenline.paging.channels.SendResult;
import org.greenline.paging.delivery.LeasedDelivery.LeasedAttempt;
import org.greenline.paging.waiting.SendingVerdict.StillHolds;
import org.greenline.paging.waiting.WaitingPage;
import org.greenline.paging.waiting.WaitingPages;
import org.greenline.paging.waiting.WithdrawPage;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PagingChannel;
import org.greenline.schema.paging.Told;
import org.jspecify.annotations.Nullable;

/**
 * Hands each message to one worker at a time, and records how it went. A transaction here locks the channel and then its
 * deliveries by id, and only for a moment.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class DeliveryLeases {

    /** A worker's next job. */
    sealed interface PagingJob {}

    record ToSend(LeasedDelivery leased) implements PagingJob {}

    /** It takes the incident's lock, so it cannot be done under the channel's. */
    record ToWithdraw(long page) implements PagingJob {}

    /** One more than a whole attempt may take. */
    private static final int TIMEOUTS_PER_LEASE = MessageSender.TIMEOUTS_PER_ATTEMPT + 1;

    private static final int LONGEST_QUEUE = 500;

    /** Half of what every SMTP server must accept. */
    private static final int ADDRESSES_PER_MAIL = 50;

    @PersistenceContext
    EntityManager em;

    @Inject
    WaitingPages waitingPages;

    @Inject
    MessageBuilder messages;

    @Inject
    ChannelPermits permits;

    @Inject
    Applier applier;

    @Inject
    Clock clock;

    @Inject
    Event<PagesChanged> changes;

    List<Long> channelsWithWork() {
        return em.createQuery(
                        "select distinct d.channelId from PageDelivery d where d.state in :underWay and d.dueAt <= :now",
                        Long.class)
                .setParameter("underWay", DeliveryState.underWay())
                .setParameter("now", clock.instant())
                .getResultList();
    }

    /** @param connection the permit of a connection that the worker has open; else 0 */
    Optional<PagingJob> take(long channelId, long connection) {
        PagingChannel channel = em.find(PagingChannel.class, channelId, LockModeType.PESSIMISTIC_WRITE);
        Instant now = clock.instant();
        List<PageDelivery> queue = queue(channelId, now);
        if (channel == null || !channel.enabled()) {
            giveUp(queue, "The paging channel has been " + (channel == null ? "removed." : "switched off."), now);
            return Optional.empty();
        }
        List<PageDelivery> ready = new DeliveryQueue(queue, now).ready();
        if (ready.isEmpty()) {
            return Optional.empty();
        }
        WaitingPage waiting = waitingPages.read(ready.get(0).page());
        if (!(waiting.verdictOn(ready.get(0)) instanceof StillHolds verdict)) {
            return Optional.of(new ToWithdraw(waiting.page().id()));
        }
        if (channel.restsAt(now)) {
            return Optional.empty();
        }
        List<PageDelivery> together = ready.stream()
                .filter(it -> it.page().id() == waiting.page().id()
                        && waiting.verdictOn(it).equals(verdict))
                .limit(channel.medium().byMail() ? ADDRESSES_PER_MAIL : 1)
                .filter(this::lockIfStillWanted)
                .toList();
        return together.isEmpty()
                ? Optional.empty()
                : lease(channel, connection, together, waiting, verdict).map(ToSend::new);
    }

    void withdraw(long page) {
        applier.apply(new WithdrawPage(page));
    }

    void record(LeasedDelivery leased, SendResult result) {
        PagingChannel channel = em.find(PagingChannel.class, leased.channel(), LockModeType.PESSIMISTIC_WRITE);
        Instant now = clock.instant();
        boolean mayHaveGone = false;
        for (LeasedAttempt attempt : leased.attempts()) {
            PageDelivery delivery = em.find(PageDelivery.class, attempt.delivery(), LockModeType.PESSIMISTIC_WRITE);
            DeliveryFailure failure = result.failures().get(attempt.address());
            mayHaveGone |= failure == null || failure.isInDoubt();
            if (failure == null) {
                delivery.markSent(now, leased.message().late());
                if (!result.receiptId().isEmpty()) {
                    delivery.awaitReceipt(result.receiptId(), now.plus(ReceiptChecks.pauseAfter(Duration.ZERO)));
                }
            } else if (delivery.leasedFor(attempt.number())) {
                recordFailure(channel, delivery, failure, now);
            }
        }
        permits.attemptEnded(leased.permits(), mayHaveGone, now);
        changes.fire(new PagesChanged(leased.message().incident(), false));
    }

    void connectionClosed(long channel, long permit) {
        em.find(PagingChannel.class, channel, LockModeType.PESSIMISTIC_WRITE);
        permits.release(permit);
    }

    private static void recordFailure(
            @Nullable PagingChannel channel, PageDelivery delivery, DeliveryFailure failure, Instant now) {
        if (failure.isInDoubt()) {
            delivery.markInDoubt();
        }
        Backoff.after(failure, delivery.failures())
                .ifPresentOrElse(
                        wait -> delivery.retryAt(now.plus(wait), failure.problem()),
                        () -> delivery.fail(now, failure.problem()));
        if (channel != null && !failure.retryAfter().isZero()) {
            // A rate limit is the account's, so the channel's other pages wait too.
            channel.restUntil(now.plus(failure.retryAfter()));
        }
    }

    private Optional<LeasedDelivery> lease(
            PagingChannel channel,
            long connection,
            List<PageDelivery> deliveries,
            WaitingPage waiting,
            StillHolds verdict) {
        Message message = messages.of(waiting, verdict, deliveries.get(0));
        Hookup hookup = channel.hookup();
        Instant now = clock.instant();
        Instant end = now.plusSeconds((long) TIMEOUTS_PER_LEASE * hookup.timeoutSeconds());
        return permits.claim(channel, connection, now, end).map(granted -> {
            Told told = new Told(message.eventType(), SceneMapper.of(message.place()), verdict.units());
            deliveries.forEach(it -> it.lease(now, end, told));
            return new LeasedDelivery(
                    channel.id(),
                    deliveries.stream()
                            .map(it -> new LeasedAttempt(it.id(), it.attempts(), it.address()))
                            .toList(),
                    hookup,
                    channel.sealedSecret(),
                    message,
                    end.minusSeconds(hookup.timeoutSeconds()),
                    granted);
        });
    }

    private List<PageDelivery> queue(long channel, Instant now) {
        List<PageDelivery> texts = em.createQuery("""
                        from PageDelivery d join fetch d.page
                        where d.receipt = :awaited and d.channelId = :channel and d.settledAt > :since""", PageDelivery.class)
                .setParameter("awaited", DeliveryReceipt.AWAITED)
                .setParameter("channel", channel)
                .setParameter("since", now.minus(DeliveryQueue.BETWEEN_TEXTS))
                .getResultList();
        List<PageDelivery> underWay = em.createQuery("""
                        from PageDelivery d join fetch d.page p
                        where d.state in :underWay and d.channelId = :channel order by p.id, d.id""", PageDelivery.class)
                .setParameter("underWay", DeliveryState.underWay())
                .setParameter("channel", channel)
                .setMaxResults(LONGEST_QUEUE)
                .getResultList();
        return Stream.concat(texts.stream(), underWay.stream()).toList();
    }

    private void giveUp(List<PageDelivery> queue, String problem, Instant now) {
        for (PageDelivery delivery :
                queue.stream().sorted(comparing(PageDelivery::id)).toList()) {
            if (delivery.due(now) && lockIfStillWanted(delivery)) {
                if (delivery.state() == DeliveryState.SENDING) {
                    delivery.markInDoubt();
                }
                delivery.fail(now, problem);
                changes.fire(new PagesChanged(delivery.page().incidentId(), false));
            }
        }
    }

    /** A dispatcher may have dismissed it since the queue was read. */
    private boolean lockIfStillWanted(PageDelivery delivery) {
        em.refresh(delivery, LockModeType.PESSIMISTIC_WRITE);
        return delivery.underWay();
    }
}
