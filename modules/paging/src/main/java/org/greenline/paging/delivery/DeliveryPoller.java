package org.greenline.paging.delivery;

import jakarta.ejb.Lock;
import jakarta.ejb.LockType;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.paging.outbox.DailyTestPages;

/** Finds what no commit announces: retries, leases that ran out, pages left by a node that died, receipts and daily tests. */
@Singleton
@Lock(LockType.READ)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class DeliveryPoller {

    private static final Logger LOG = Logger.getLogger(DeliveryPoller.class.getName());

    @Inject
    DeliveryWorkers workers;

    @Inject
    ReceiptWorker receipts;

    @Inject
    DailyTestPages dailyTests;

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    void everySecond() {
        workers.startWorkers();
        receipts.start();
    }

    @Schedule(hour = "*", minute = "*", second = "*/10", persistent = false)
    void everyTenSeconds() {
        try {
            dailyTests.postDue();
        } catch (RuntimeException e) {
            // The server would end a timer that throws twice running.
            LOG.log(Level.WARNING, "The daily test pages cannot be posted", e);
        }
    }
}
