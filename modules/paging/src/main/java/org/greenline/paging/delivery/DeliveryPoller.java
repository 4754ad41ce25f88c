package org.greenline.paging.delivery;

import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;

/** Finds what no commit announces: retries, leases that ran out, and pages left by a node that died. */
@Singleton
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class DeliveryPoller {
    @Inject
    DeliveryWorkers workers;

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    void everySecond() {
        workers.startWorkers();
    }
}
