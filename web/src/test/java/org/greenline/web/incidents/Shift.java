package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.Reply;
import tools.jackson.databind.JsonNode;

/** A dispatcher at the API, for the tests to set a scene with and to clear it after. */
public final class Shift {

    private Shift() {}

    public static Api dispatcher() {
        return Api.as("dispatcher");
    }

    public static long open(String type, String location, String... units) {
        JsonNode opened =
                dispatcher().post("/incidents", incident(type, location, units)).expect(201);
        long id = opened.get("id").asLong();
        assertThat(opened).as("the answer, which is not read from the database").isEqualTo(read(id));
        return id;
    }

    public static Map<String, Object> incident(String type, String location, String... units) {
        return new HashMap<>(Map.of("eventType", type, "location", Map.of("text", location), "units", List.of(units)));
    }

    public static JsonNode read(long id) {
        return dispatcher().get("/incidents/" + id).ok();
    }

    /** The log's lines that hold these words. */
    public static List<String> logged(long id, String words) {
        return log(id).stream().filter(line -> line.contains(words)).toList();
    }

    public static List<String> unitsOn(long id) {
        return texts(read(id).get("units"), "designator");
    }

    public static void command(String line) {
        dispatcher().post("/radio/commands", Map.of("command", line)).ok();
    }

    /** The answer to a line that is done. */
    public static String answerTo(String line) {
        return dispatcher()
                .post("/radio/commands", Map.of("command", line))
                .ok()
                .get("confirmation")
                .asString();
    }

    /** Why a line is not done. */
    public static String refusalOf(String line, int status) {
        return dispatcher()
                .post("/radio/commands", Map.of("command", line))
                .expect(status)
                .get("detail")
                .asString();
    }

    public static String stateOf(long id) {
        return read(id).get("state").asString();
    }

    public static List<String> tasksOn(long id) {
        return texts(read(id).get("tasks"), "text");
    }

    /** The kind and the words of each page to a unit about an incident. */
    public static List<String> pagesTo(String unit, long id) {
        return dispatcher()
                .get("/pages?incident=" + id)
                .ok()
                .valueStream()
                .filter(page -> page.get("units").toString().contains('"' + unit + '"'))
                .map(page ->
                        page.get("kind").asString() + " " + page.get("text").asString())
                .toList();
    }

    public static List<String> log(long id) {
        return texts(dispatcher().get("/incidents/" + id + "/log").ok(), "text");
    }

    public static String statusOf(String designator) {
        return dispatcher()
                .get("/units")
                .ok()
                .valueStream()
                .filter(unit -> unit.get("designator").asString().equals(designator))
                .findFirst()
                .orElseThrow()
                .get("status")
                .asString();
    }

    public static List<String> texts(JsonNode list, String field) {
        return list.valueStream().map(it -> it.get(field).asString()).toList();
    }

    public static void endMaydays() {
        dispatcher()
                .get("/outstanding")
                .ok()
                .get("emergencies")
                .forEach(mayday -> command(mayday.get("command").asString()));
    }

    public static void closeEverything() {
        endMaydays();
        for (JsonNode incident : dispatcher().get("/incidents").ok()) {
            assertThat(incident)
                    .as("the board's copy")
                    .isEqualTo(read(incident.get("id").asLong()));
        }
        dispatcher()
                .get("/incidents")
                .ok()
                .forEach(incident -> dispatcher()
                        .post("/incidents/" + incident.get("id") + "/close", "")
                        .ok());
        List<String> withPatients = dispatcher()
                .get("/units")
                .ok()
                .valueStream()
                .filter(unit -> List.of("TRANSPORTING", "AT_HOSPITAL")
                        .contains(unit.get("status").asString()))
                .map(unit -> unit.get("designator").asString())
                .toList();
        if (!withPatients.isEmpty()) {
            dispatcher()
                    .post("/radio/statuses", Map.of("units", withPatients, "status", "AVAILABLE"))
                    .ok();
        }
    }

    /** Sends the requests from as many threads, all let go at once. */
    public static List<Reply> race(int clients, IntFunction<Reply> request) throws Exception {
        CyclicBarrier start = new CyclicBarrier(clients);
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            List<Reply> replies = new ArrayList<>();
            for (Future<Reply> reply : threads.invokeAll(
                    IntStream.range(0, clients)
                            .<Callable<Reply>>mapToObj(n -> () -> {
                                start.await(1, TimeUnit.MINUTES);
                                return request.apply(n);
                            })
                            .toList(),
                    3,
                    TimeUnit.MINUTES)) {
                replies.add(reply.get());
            }
            return replies;
        } finally {
            threads.shutdown();
        }
    }
}
