package org.greenline.paging.delivery;

import static java.util.Objects.requireNonNullElse;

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
import org.greenline.paging.PagesChanged;
import org.greenline.paging.channels.TextStatus;
import org.greenline.paging.channels.Twilio;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PagingChannel;

/** Keeps track of the texts whose fate the service has still to report. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class ReceiptChecks {

    /** A question for the service, with all that it takes to ask it away from the database. */
    record ReceiptQuery(long delivery, String receiptId, Hookup hookup, String sealedSecret) {}

    /** By then the text has left the service's queue or expired in it, and the carrier has had as long again. */
    private static final Duration ASK_FOR = Twilio.VALIDITY.multipliedBy(2);

    private static final long LONGEST_PAUSE_SECONDS = 30;
    private static final int AT_ONCE = 20;

    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    Event<PagesChanged> changes;

    /** Most texts are delivered within seconds, so the pauses start short and grow with the text's age. */
    static Duration pauseAfter(Duration age) {
        return Duration.ofSeconds(Math.max(1, Math.min(age.toSeconds() / 2, LONGEST_PAUSE_SECONDS)));
    }

    List<Long> due() {
        return em.createQuery(
                        "select id from PageDelivery where receipt = :awaited and dueAt <= :now order by dueAt",
                        Long.class)
                .setParameter("awaited", DeliveryReceipt.AWAITED)
                .setParameter("now", clock.instant())
                .setMaxResults(AT_ONCE)
                .getResultList();
    }

    /** Sets the time of the next question, so that no other node asks this one. Empty if there is nothing to ask. */
    Optional<ReceiptQuery> claim(long id) {
        PageDelivery delivery = em.find(PageDelivery.class, id, LockModeType.PESSIMISTIC_WRITE);
        Instant now = clock.instant();
        if (delivery.receipt() != DeliveryReceipt.AWAITED || delivery.dueAt().isAfter(now)) {
            return Optional.empty();
        }
        PagingChannel channel = em.find(PagingChannel.class, delivery.channelId());
        if (channel == null) {
            settle(delivery, DeliveryReceipt.UNCONFIRMED, "");
            return Optional.empty();
        }
        delivery.awaitReceipt(delivery.receiptId(), now.plus(pauseAfter(age(delivery))));
        return Optional.of(new ReceiptQuery(id, delivery.receiptId(), channel.hookup(), channel.sealedSecret()));
    }

    void record(ReceiptQuery asked, TextStatus status) {
        PageDelivery delivery = em.find(PageDelivery.class, asked.delivery(), LockModeType.PESSIMISTIC_WRITE);
        if (delivery.receipt() != DeliveryReceipt.AWAITED
                || !delivery.receiptId().equals(asked.receiptId())) {
            return;
        }
        if (status.receipt() != DeliveryReceipt.AWAITED) {
            settle(delivery, status.receipt(), status.cause());
        } else if (age(delivery).compareTo(ASK_FOR) > 0) {
            settle(delivery, DeliveryReceipt.UNCONFIRMED, "");
        }
    }

    private Duration age(PageDelivery delivery) {
        return Duration.between(requireNonNullElse(delivery.settledAt(), Instant.EPOCH), clock.instant());
    }

    private void settle(PageDelivery delivery, DeliveryReceipt receipt, String cause) {
        delivery.recordReceipt(receipt, clock.instant(), cause);
        // The next text to this number may have been waiting for it.
        changes.fire(new PagesChanged(delivery.page().incidentId(), true));
    }
}
