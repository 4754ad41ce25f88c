package org.greenline.continuity;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StampedCacheTest {

    private final StampedCache<String> cache = new StampedCache<>();
    private final CompletableFuture<String> slowLoad = new CompletableFuture<>();

    @AfterEach
    void endTheSlowLoad() {
        slowLoad.complete("unused");
    }

    @Test
    void aValueIsLoadedOnceUnderItsStamp() {
        cache.get("a", () -> "first");

        assertThat(cache.get("a", () -> "second")).isEqualTo("first");
        assertThat(cache.getWithoutWaiting("a", () -> "second")).isEqualTo("first");
    }

    @Test
    void aStampThatAnotherNodeRenewedLoadsAgain() {
        cache.get("a", () -> "first");

        assertThat(cache.find("b")).isEmpty();
        assertThat(cache.get("b", () -> "second")).isEqualTo("second");
    }

    @Test
    void whatOneTransactionHasNotCommittedIsGivenToNoOther() {
        cache.get("committed", () -> "old rows");
        cache.get("uncommitted", () -> "new rows");

        assertThat(cache.find("committed")).isEmpty();
        assertThat(cache.get("committed", () -> "old rows")).isEqualTo("old rows");
    }

    @Test
    void aLoaderCanBuildOnTheOutdatedValue() {
        assertThat(cache.lastLoaded()).isEmpty();
        cache.put("a", "first");

        assertThat(cache.get("b", () -> cache.lastLoaded().orElseThrow() + " and second"))
                .isEqualTo("first and second");
    }

    @Test
    void aFailedLoadLeavesTheCacheAsItWas() {
        cache.put("a", "first");
        slowLoad.completeExceptionally(new IllegalStateException("no database"));

        assertThatThrownBy(() -> cache.get("b", slowLoad::join)).hasRootCauseMessage("no database");
        assertThat(cache.find("a")).contains("first");
        assertThat(cache.find("b")).isEmpty();
    }

    @Test
    void aSecondThreadWaitsForTheLoadThatIsUnderWay() throws Exception {
        Future<String> first = startSlowLoad("a");
        FutureTask<String> second = new FutureTask<>(() -> cache.get("a", () -> "its own"));
        Thread thread = new Thread(second);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.BLOCKED) {
            Thread.sleep(1);
        }
        slowLoad.complete("shared");

        assertThat(second.get(30, SECONDS)).isEqualTo("shared");
        assertThat(first.get(30, SECONDS)).isEqualTo("shared");
    }

    @Test
    void aThreadThatMustNotWaitLoadsForItself() throws Exception {
        Future<String> first = startSlowLoad("a");

        assertThat(CompletableFuture.supplyAsync(() -> cache.getWithoutWaiting("a", () -> "its own"))
                        .get(30, SECONDS))
                .isEqualTo("its own");
        assertThat(first).isNotDone();
    }

    @Test
    void aLoadThatEndsLateIsNotGivenOutUnderANewerStamp() throws Exception {
        Future<String> late = startSlowLoad("a");
        cache.put("b", "newer");
        slowLoad.complete("older");

        assertThat(late.get(30, SECONDS)).isEqualTo("older");
        assertThat(cache.get("b", () -> "newer")).isEqualTo("newer");
    }

    private Future<String> startSlowLoad(String stamp) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        FutureTask<String> load = new FutureTask<>(() -> cache.get(stamp, () -> {
            started.countDown();
            return slowLoad.join();
        }));
        new Thread(load).start();
        started.await();
        return load;
    }
}
