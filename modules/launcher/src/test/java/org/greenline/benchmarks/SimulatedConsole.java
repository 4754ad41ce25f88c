package org.greenline.benchmarks;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.greenline.harness.Feed;
import org.greenline.harness.Launch;

/** Is sent all that a board is, and reads it, but draws nothing. */
final class SimulatedConsole implements AutoCloseable {
    /** When each incident first came with its first unit in each status. */
    final Map<String, Long> seen = new ConcurrentHashMap<>();

    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();
    private final Feed feed;

    @SuppressWarnings("FutureReturnValueIgnored") // A console that stops beating misses changes, which fails the run.
    SimulatedConsole(Launch node) {
        feed = Feed.of(Feed.signIn(node.port(), "supervisor"), this::read).asBoard();
        heart.scheduleAtFixedRate(feed::beat, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        heart.shutdownNow();
        feed.close();
    }

    private void read(String message) {
        Feed.incidentsIn(message)
                .forEach(incident -> seen.putIfAbsent(
                        incident.get("id") + " "
                                + incident.at("/units/0/status").asString(""),
                        System.currentTimeMillis()));
    }
}
