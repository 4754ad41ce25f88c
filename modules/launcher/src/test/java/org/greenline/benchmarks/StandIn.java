package org.greenline.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.greenline.harness.Client;
import org.greenline.harness.Feed;
import org.greenline.harness.Launch;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Asks of the server all that a board asks at each bulletin, and draws nothing. */
final class StandIn implements AutoCloseable {

    private static final int LATER_MILLIS = 300;
    private static final List<String> AFTERWARDS = List.of("/outstanding", "/all-calls", "/map/marks");

    /** When each incident was first read with its first unit in each status. */
    final Map<String, Long> seen = new ConcurrentHashMap<>();

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final Client console;
    private final Feed feed;

    StandIn(Launch node) {
        console = Feed.signIn(node.port(), "supervisor");
        feed = Feed.of(
                console,
                message -> thread.execute(() -> read(JsonMapper.shared().readTree(message))));
    }

    @Override
    public void close() {
        feed.close();
        thread.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The lesser readings are only load.
    private void read(JsonNode bulletin) {
        if (bulletin.get("topic").asString().equals("pages")) {
            thread.schedule(() -> console.get("/pages/status"), LATER_MILLIS, TimeUnit.MILLISECONDS);
            return;
        }
        long heard = System.currentTimeMillis();
        String part = Stream.of("incident", "unit")
                .flatMap(kind -> bulletin.get(kind + "s").valueStream().map(id -> kind + "=" + id))
                .collect(joining("&"));
        for (JsonNode incident : console.get("/board/part?" + part).ok().get("incidents")) {
            seen.putIfAbsent(
                    incident.get("id") + " " + incident.at("/units/0/status").asString(""), System.currentTimeMillis());
        }
        thread.schedule(
                () -> AFTERWARDS.forEach(console::get),
                LATER_MILLIS - (System.currentTimeMillis() - heard),
                TimeUnit.MILLISECONDS);
    }
}
