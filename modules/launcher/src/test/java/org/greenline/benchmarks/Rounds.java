package org.greenline.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.harness.Client;
import org.greenline.harness.Reply;
import org.greenline.harness.Timings;

/** Times the operations in short turns, so that a slow spell of the machine falls on the floors as on the rest. */
final class Rounds {

    private static final int TURN = 25;
    private static final int LARGE_TURN = 2;

    private final Map<Operation, Timings> timings = new EnumMap<>(Operation.class);
    private final BusyCentre centre;
    private final List<String> engines;
    private final List<String> narratives;
    private final AtomicInteger serial = new AtomicInteger();

    private Rounds(BusyCentre centre) throws IOException {
        this.centre = centre;
        engines = Stream.of("ENGINE", "AMBULANCE")
                .flatMap(kind -> centre.free(kind).stream())
                .toList();
        narratives = History.narratives();
        Stream.of(Operation.values()).forEach(operation -> timings.put(operation, new Timings()));
    }

    /** The two large requests would empty the county if several clients made them, so only a lone one does. */
    static Map<Operation, Timings> run(BusyCentre centre, int clients, Duration length) throws Exception {
        Rounds rounds = new Rounds(centre);
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            for (Instant end = Instant.now().plus(length); Instant.now().isBefore(end); ) {
                for (IntConsumer turn : rounds.turns()) {
                    for (Future<Object> done : threads.invokeAll(
                            IntStream.range(0, clients)
                                    .mapToObj(client -> Executors.callable(() -> turn.accept(client)))
                                    .toList(),
                            10,
                            TimeUnit.MINUTES)) {
                        done.get();
                    }
                }
                for (int i = 0; clients == 1 && i < LARGE_TURN; i++) {
                    rounds.escalate();
                }
            }
        } finally {
            threads.shutdownNow();
        }
        rounds.timings.values().removeIf(it -> it.count() == 0);
        return rounds.timings;
    }

    private List<IntConsumer> turns() {
        Client api = centre.dispatcher;
        return List.of(
                repeat(Operation.EMPTY, n -> api.get("/floors/empty")),
                repeat(Operation.COMMIT, n -> api.post("/floors/commit", "")),
                this::dispatch,
                this::reportStatuses,
                repeat(Operation.INCIDENTS, n -> api.get("/incidents")),
                repeat(Operation.UNITS, n -> api.get("/units")),
                repeat(
                        Operation.ADVICE,
                        n -> api.post("/advice", Map.of("text", narratives.get(n % narratives.size())))),
                repeat(
                        Operation.IDENTIFIER,
                        n -> api.get("/identifiers?q="
                                + engines.get(n % engines.size()).replace(' ', '+'))));
    }

    private IntConsumer repeat(Operation operation, IntFunction<Reply> request) {
        return client -> IntStream.range(0, TURN)
                .forEach(i -> timings.get(operation).add(request.apply(serial.incrementAndGet())));
    }

    private void dispatch(int client) {
        for (int i = 0; i < TURN; i++) {
            Reply opened = timings.get(Operation.DISPATCH).add(houseFire(unitsOf(client)));
            centre.dispatcher.close(idOf(opened)).require();
        }
    }

    private void reportStatuses(int client) {
        long id = idOf(houseFire(unitsOf(client)));
        for (String status : List.of("EN_ROUTE", "STAGED", "ON_SCENE", "TRANSPORTING", "AVAILABLE")) {
            unitsOf(client).forEach(unit -> timings.get(Operation.STATUS).add(centre.dispatcher.report(unit, status)));
        }
        centre.dispatcher.close(id).require();
    }

    /** The fifth alarm is struck straight from the first, and so brings the three between. */
    private void escalate() {
        long fire = idOf(houseFire(unitsOf(0)));
        timings.get(Operation.ALARM).add(centre.dispatcher.post("/incidents/" + fire + "/alarms", Map.of("level", 5)));
        centre.dispatcher.close(fire).require();

        long wildfire = idOf(centre.dispatcher.open("VEG", "Glen Ellen", List.of()));
        timings.get(Operation.ALL_CALL)
                .add(centre.dispatcher.post(
                        "/all-calls",
                        Map.of(
                                "incident", wildfire,
                                "requestedBy", Map.of("role", "INCIDENT_COMMANDER", "name", "Sample IC"),
                                "regions", List.of(3, 4, 5, 6, 7, 8, 9),
                                "staging", Map.of("site", "Sonoma Developmental Center"))));
        centre.dispatcher.close(wildfire).require();
    }

    private Reply houseFire(List<String> units) {
        return centre.dispatcher.post(
                "/incidents",
                BusyCentre.call("STRUC", serial.incrementAndGet(), "House on fire, flames from the roof", units));
    }

    private List<String> unitsOf(int client) {
        return engines.subList(client * 5, client * 5 + 5);
    }

    private static long idOf(Reply opened) {
        return opened.ok().get("id").asLong();
    }
}
