package org.greenline.paging.delivery;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.paging.channels.TextStatus;
import org.greenline.paging.channels.Twilio;
import org.greenline.paging.secrets.PagingKey;

/** Asks Twilio what became of its texts. One thread does it, so a slow answer delays no page. */
@ApplicationScoped
class ReceiptWorker {

    private static final Logger LOG = Logger.getLogger(ReceiptWorker.class.getName());

    private final AtomicBoolean working = new AtomicBoolean();

    @Resource
    ManagedExecutorService threads;

    @Inject
    ReceiptChecks checks;

    @Inject
    PagingKey pagingKey;

    void start() {
        threads.execute(() -> {
            if (working.compareAndSet(false, true)) {
                try {
                    checks.due().forEach(id -> checks.claim(id).ifPresent(query -> checks.record(query, ask(query))));
                } catch (RuntimeException e) {
                    // The paging workers report a database that is away.
                    LOG.log(Level.FINE, "Receipts cannot be checked", e);
                } finally {
                    working.set(false);
                }
            }
        });
    }

    private TextStatus ask(ReceiptChecks.ReceiptQuery query) {
        try {
            return Twilio.statusOf(query.hookup(), pagingKey.decrypt(query.sealedSecret()), query.receiptId());
        } catch (DeliveryFailure noAnswer) {
            return TextStatus.UNKNOWN;
        }
    }
}
