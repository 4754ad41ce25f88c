package org.greenline.review.statistics;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.greenline.kernel.Conflict;

/** Lets a node work out one long period at a time, so that dispatch keeps its share of the cores, connections and memory. */
@ApplicationScoped
class StatisticsQueue {
    static final int MOST_AT_ONCE = 4;
    private static final int MOST_SECONDS = 30;

    @FunctionalInterface
    interface Work<T> {
        T run() throws SQLException;
    }

    private final Semaphore places = new Semaphore(MOST_AT_ONCE);
    private final Semaphore turn = new Semaphore(1, true);

    <T> T inTurn(Work<T> work) throws SQLException {
        if (!places.tryAcquire()) {
            throw busy();
        }
        try {
            if (!turn.tryAcquire(MOST_SECONDS, TimeUnit.SECONDS)) {
                throw busy();
            }
            try {
                return work.run();
            } finally {
                turn.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        } finally {
            places.release();
        }
    }

    private static Conflict busy() {
        return new Conflict("Other long periods are being worked out. Try again in a minute, or choose a shorter one.");
    }
}
