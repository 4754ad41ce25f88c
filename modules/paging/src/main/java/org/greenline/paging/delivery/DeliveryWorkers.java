package org.greenline.paging.delivery;

import static jakarta.enterprise.event.TransactionPhase.AFTER_SUCCESS;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.paging.PagesChanged;
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.paging.channels.MessageSender;
import org.greenline.paging.channels.SendResult;
import org.greenline.paging.delivery.DeliveryLeases.PagingJob;
import org.greenline.paging.delivery.DeliveryLeases.ToSend;
import org.greenline.paging.delivery.DeliveryLeases.ToWithdraw;
import org.greenline.paging.secrets.PagingKey;

/** Carries due pages out. Each channel has a few workers of its own, so a dead one holds up nothing but itself. */
@ApplicationScoped
class DeliveryWorkers {

    /** How long a worker keeps a mail connection for the next page. */
    static final Duration KEEP_OPEN = Duration.ofSeconds(5);

    private static final Logger LOG = Logger.getLogger(DeliveryWorkers.class.getName());
    private static final int WORKERS_PER_CHANNEL = 4;

    /** @param waiting where a worker with an open connection waits to be told of more work */
    private record WorkerPool(Semaphore places, SynchronousQueue<Boolean> waiting) {}

    private final Map<Long, WorkerPool> pools = new ConcurrentHashMap<>();
    private final AtomicBoolean faulty = new AtomicBoolean();

    @Resource
    ManagedExecutorService threads;

    @Inject
    DeliveryLeases leases;

    @Inject
    PagingKey pagingKey;

    @Inject
    Clock clock;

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
        WorkerPool pool = pools.computeIfAbsent(
                channel, unused -> new WorkerPool(new Semaphore(WORKERS_PER_CHANNEL), new SynchronousQueue<>()));
        // The worker takes its own place, so none is lost if the server never runs it.
        if (!pool.waiting().offer(true) && pool.places().availablePermits() > 0) {
            threads.execute(() -> {
                if (pool.places().tryAcquire()) {
                    try {
                        work(channel, pool);
                    } catch (RuntimeException e) {
                        LOG.log(Level.WARNING, "A paging worker stopped; its page is due again when its lease ends", e);
                    } finally {
                        pool.places().release();
                    }
                }
            });
        }
    }

    private void work(long channel, WorkerPool pool) {
        long connection = 0;
        Instant closeAt = Instant.MIN;
        try (MessageSender sender = new MessageSender()) {
            while (true) {
                PagingJob job = leases.take(channel, connection).orElse(null);
                if (job instanceof ToSend next) {
                    connection = next.leased().permits().connection();
                    addWorker(channel);
                    leases.record(next.leased(), send(sender, next.leased()));
                    closeAt = clock.instant().plus(KEEP_OPEN);
                } else if (job instanceof ToWithdraw untrue) {
                    leases.withdraw(untrue.page());
                } else if (!sender.isConnected() || !awaitWork(pool, closeAt)) {
                    return;
                }
            }
        } finally {
            if (connection != 0) {
                leases.connectionClosed(channel, connection);
            }
        }
    }

    private boolean awaitWork(WorkerPool pool, Instant until) {
        try {
            long millis = Duration.between(clock.instant(), until).toMillis();
            return millis > 0 && pool.waiting().poll(millis, TimeUnit.MILLISECONDS) != null;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private SendResult send(MessageSender sender, LeasedDelivery leased) {
        try {
            return sender.send(
                    leased.hookup(),
                    pagingKey.decrypt(leased.sealedSecret()),
                    leased.addresses(),
                    leased.message(),
                    Duration.between(clock.instant(), leased.deadline()));
        } catch (DeliveryFailure failure) {
            return SendResult.failed(leased.addresses(), failure);
        } catch (RuntimeException e) {
            LOG.log(Level.SEVERE, "Delivery " + leased.message().delivery() + " met a fault", e);
            return SendResult.failed(
                    leased.addresses(),
                    DeliveryFailure.temporary("A fault in Greenline, whose cause is in the server's log."));
        }
    }
}
