package org.greenline.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Dispatchers who work calls as fast as they are answered, compete for the same few units, and write down each command
 * that was acknowledged. One who gets no answer repeats the command at the next node, under the same key.
 */
public final class Workload implements AutoCloseable {

    /** In every location and note, so that a test can look for callers' words in a log. */
    public static final String CALLERS_WORDS = "Quillfeather";

    private static final List<String> UNITS =
            List.of("E8480", "E8380", "E7580", "MEDIC501", "MEDIC502", "MEDIC503", "MEDIC504", "BLS551");
    private static final int DISPATCHERS = 4;
    private static final int MOST_CALLS_EACH = 100_000;

    private final Map<Long, List<String>> acknowledged = new ConcurrentHashMap<>();
    private final Queue<String> faults = new ConcurrentLinkedQueue<>();
    private final List<Client> nodes;
    private final List<Thread> dispatchers;
    private volatile boolean stopping;

    public Workload(List<Client> nodes, long seed) {
        this.nodes = nodes;
        dispatchers = IntStream.range(0, DISPATCHERS)
                .mapToObj(seat -> new Thread(() -> work(seat, new Random(seed * DISPATCHERS + seat))))
                .toList();
        dispatchers.forEach(Thread::start);
    }

    public int commands() {
        return acknowledged.values().stream().mapToInt(List::size).sum();
    }

    public void awaitMore(int commands) {
        int goal = commands() + commands;
        await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(5)).until(() -> commands() >= goal);
    }

    /** Answers of 500 and above. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Each acknowledged command is in its incident's log once, and each unit's status agrees with the incidents. */
    public void assertNothingIsLostOrDoubled(Client reader) {
        acknowledged.forEach((incident, marks) -> {
            List<String> log =
                    reader.get("/incidents/" + incident + "/log").ok().findValuesAsString("text");
            marks.forEach(mark -> assertThat(log)
                    .as("log of #%d", incident)
                    .filteredOn(line -> line.contains(mark))
                    .hasSize(1));
        });
        List<String> assigned = reader.get("/incidents")
                .ok()
                .valueStream()
                .flatMap(incident -> incident.get("units").findValuesAsString("designator").stream())
                .toList();
        List<String> out = reader.get("/units")
                .ok()
                .valueStream()
                .filter(unit -> !List.of("AVAILABLE", "CREW_AWAY")
                        .contains(unit.get("status").asString()))
                .map(unit -> unit.get("designator").asString())
                .toList();
        assertThat(assigned).doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(out);
    }

    public void stop() throws InterruptedException {
        stopping = true;
        for (Thread dispatcher : dispatchers) {
            dispatcher.join(Duration.ofMinutes(5).toMillis());
            assertThat(dispatcher.isAlive()).as("a dispatcher is still at work").isFalse();
        }
    }

    @Override
    public void close() {
        stopping = true;
    }

    private void work(int seat, Random lot) {
        try {
            for (int call = 0; call < MOST_CALLS_EACH && !stopping; call++) {
                workACall(seat + call, UNITS.get(lot.nextInt(UNITS.size())));
            }
        } catch (NoAnswer gone) {
            // Every node is down, which ends this dispatcher's round.
        }
    }

    private void workACall(int turn, String unit) {
        String place = CALLERS_WORDS + " " + UUID.randomUUID();
        Reply opened = command(turn, node -> node.open("MED", place, List.of(unit)));
        if (!opened.succeeded()) {
            return;
        }
        long id = opened.ok().get("id").asLong();
        List<String> marks = new CopyOnWriteArrayList<>(List.of(place, "Dispatched " + unit));
        acknowledged.put(id, marks);
        if (command(turn + 1, node -> node.report(unit, "EN_ROUTE")).succeeded()) {
            marks.add(unit + ": En route");
        }
        if (command(
                        turn,
                        node -> node.post(
                                "/incidents/" + id + "/notes", Map.of("text", CALLERS_WORDS + " called again")))
                .succeeded()) {
            marks.add("called again");
        }
        if (command(turn + 1, node -> node.close(id)).succeeded()) {
            marks.add("Closed.");
        }
    }

    private Reply command(int turn, Function<Client, Reply> command) {
        String key = UUID.randomUUID().toString();
        for (int tries = 0; tries < nodes.size(); tries++) {
            Client node = nodes.get((turn + tries) % nodes.size());
            Reply reply = command.apply(nodes.size() == 1 ? node : node.with("Idempotency-Key", key));
            if (reply.status() >= 500) {
                faults.add(reply.request() + " " + reply.status());
            } else if (reply.status() > 0) {
                return reply;
            }
        }
        throw new NoAnswer();
    }

    private static final class NoAnswer extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
