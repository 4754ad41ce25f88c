package org.greenline.review.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.review.statistics.StatisticsQueue.MOST_AT_ONCE;

import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.greenline.kernel.Conflict;
import org.junit.jupiter.api.Test;

class StatisticsQueueTest {
    private final StatisticsQueue queue = new StatisticsQueue();

    @Test
    void longPeriodsTakeTurnsAndOneTooManyIsRefused() throws Exception {
        CompletableFuture<Void> mayEnd = new CompletableFuture<>();
        AtomicInteger running = new AtomicInteger();
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletionService<Integer> asked = new ExecutorCompletionService<>(threads);
        try {
            for (int n = 0; n <= MOST_AT_ONCE; n++) {
                var unused = asked.submit(() -> queue.inTurn(() -> {
                    running.incrementAndGet();
                    mayEnd.join();
                    return running.getAndDecrement();
                }));
            }

            assertThatThrownBy(asked.take()::get).hasCauseInstanceOf(Conflict.class);
            mayEnd.complete(null);
            for (int n = 0; n < MOST_AT_ONCE; n++) {
                assertThat(asked.take().get()).isOne();
            }
        } finally {
            mayEnd.complete(null);
            threads.shutdown();
        }
    }

    @Test
    void aFailureGivesUpItsTurn() {
        for (int n = 0; n <= MOST_AT_ONCE; n++) {
            assertThatThrownBy(() -> queue.inTurn(() -> {
                        throw new SQLException("lost");
                    }))
                    .hasMessage("lost");
        }
    }
}
