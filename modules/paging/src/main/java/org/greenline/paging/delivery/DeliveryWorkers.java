package org.greenline.paging.delivery;

import static jakarta.enterprise.event.TransactionPhase.AFTER_SUCCESS;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.paging.PagesChanged;
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.paging.channels.MessageSender;
import org.greenline.paging.secrets.PagingKey;

/** Carries due pages out. Each channel has a few workers of its own, so a dead one holds up nothing but itself. */
@ApplicationScoped
class DeliveryWorkers {
    private static final Logger LOG = Logger.getLogger(DeliveryWorkers.class.getName());
    private static final int WORKERS_PER_CHANNEL = 4;

    private final Map<Long, Semaphore> idleWorkers = new ConcurrentHashMap<>();
    private final AtomicBoolean faulty = new AtomicBoolean();

    @Resource
    ManagedExecutorService threads;

    @Inject
    DeliveryLeases leases;

    @Inject
    PagingKey pagingKey;

    void pagesChanged(@Observes(during = AFTER_SUCCESS) PagesChanged change) {
        if (change.due()) {
            threads.execute(this::startWorkers);
        }
    }

    void startWorkers() {
        try {
            leases.channelsWithWork().forEach(this::addWorker);
            faulty.set(false);
        } catch (RuntimeException e) {
            // Once, and not each second for as long as the database is away.
            if (!faulty.getAndSet(true)) {
                LOG.log(Level.WARNING, "The outbox cannot be read", e);
            }
        }
    }

    private void addWorker(long channel) {
        Semaphore idle = idleWorkers.computeIfAbsent(channel, unused -> new Semaphore(WORKERS_PER_CHANNEL));
        // The worker takes its own place, so none is lost if the server never runs it.
        if (idle.availablePermits() > 0) {
            threads.execute(() -> {
                if (idle.tryAcquire()) {
                    try {
                        work(channel);
                    } catch (RuntimeException e) {
                        LOG.log(Level.WARNING, "A paging worker stopped; its page is due again when its lease ends", e);
                    } finally {
                        idle.release();
                    }
                }
            });
        }
    }

    private void work(long channel) {
        for (Optional<LeasedDelivery> next = leases.take(channel); next.isPresent(); next = leases.take(channel)) {
            addWorker(channel);
            try {
                send(next.get());
                leases.recordSent(next.get());
            } catch (DeliveryFailure failure) {
                leases.recordFailure(next.get(), failure);
            }
        }
    }

    private void send(LeasedDelivery leased) throws DeliveryFailure {
        try {
            MessageSender.send(
                    leased.hookup(), pagingKey.decrypt(leased.sealedSecret()), leased.address(), leased.message());
        } catch (RuntimeException e) {
            LOG.log(Level.SEVERE, "Delivery " + leased.delivery() + " met a fault", e);
            throw DeliveryFailure.temporary("A fault in Greenline, whose cause is in the server's log.");
        }
    }
}
