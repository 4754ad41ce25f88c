package org.greenline.web.paging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.greenline.web.incidents.Shift;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A receiver of webhooks on loopback that can fail. As the specification advises, it drops an id that it has seen. */
final class PageReceiver implements AutoCloseable {

    enum Behaviour {
        ACCEPTS,
        IS_DOWN,
        REFUSES,
        LOSES_THE_ANSWER
    }

    volatile Supplier<Behaviour> behaviour = () -> Behaviour.ACCEPTS;
    final SampleChannel channel;

    private volatile boolean comingBack;
    private final Set<String> refusedOnce = new HashSet<>();
    private final HttpServer server;
    private final Set<String> seen = new HashSet<>();
    private final List<String> accepted = new CopyOnWriteArrayList<>();

    PageReceiver() throws IOException {
        this(Map.of("medium", "WEBHOOK"));
    }

    PageReceiver(Map<String, Object> given) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            String id = exchange.getRequestHeaders().getFirst("webhook-id");
            Behaviour set = behaviour.get();
            Behaviour now = comingBack && refusedOnce.add(id) ? Behaviour.IS_DOWN : set;
            if ((now == Behaviour.ACCEPTS || now == Behaviour.LOSES_THE_ANSWER) && seen.add(id)) {
                accepted.add(body);
            }
            if (now != Behaviour.LOSES_THE_ANSWER) {
                exchange.getResponseHeaders().set("Connection", "close");
                exchange.sendResponseHeaders(now == Behaviour.ACCEPTS ? 204 : now == Behaviour.IS_DOWN ? 503 : 404, -1);
            }
            exchange.close();
        });
        server.start();
        Map<String, Object> settings = new HashMap<>(given);
        settings.put("endpoint", "http://127.0.0.1:" + server.getAddress().getPort());
        settings.put("timeoutSeconds", 30);
        channel = new SampleChannel(settings);
    }

    void always(Behaviour next) {
        behaviour = () -> next;
    }

    /**
     * Ends an outage. An attempt that was worded during it may still be on its way, and would be true only of that moment.
     * So each page is refused once more, and what is accepted was worded after this call.
     */
    void comeBack() {
        comingBack = true;
        always(Behaviour.ACCEPTS);
    }

    /** Oldest first. */
    List<String> bodies() {
        return List.copyOf(accepted);
    }

    /** Oldest first. */
    List<JsonNode> pagesAt(String address) {
        return accepted.stream()
                .map(JsonMapper.shared()::readTree)
                .filter(it -> it.get("address").asString().equals(address))
                .toList();
    }

    /** Until no page of these incidents is under way. Whatever waits to be tried again is resent, to save the pause. */
    static void awaitSettled(long... incidents) {
        await().atMost(Duration.ofMinutes(2)).until(() -> {
            List<JsonNode> pages = LongStream.of(incidents)
                    .boxed()
                    .flatMap(id -> pages(id).valueStream())
                    .toList();
            pages.stream()
                    .filter(page -> page.findValuesAsString("state").contains("RETRYING"))
                    .forEach(page -> Shift.dispatcher().post("/pages/" + page.get("id") + "/resend", ""));
            return pages.stream()
                    .flatMap(page -> page.findValuesAsString("state").stream())
                    .noneMatch(it -> it.matches("QUEUED|SENDING|RETRYING"));
        });
    }

    /** The incident's newest page, once one of its deliveries has this value in this field. */
    static JsonNode awaitNewest(long incident, String field, String value) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> pages(incident).get(0),
                        page -> page.findValuesAsString(field).contains(value));
    }

    /** Newest first. */
    static JsonNode pages(long incident) {
        return Shift.dispatcher().get("/pages?incident=" + incident).ok();
    }

    @Override
    public void close() {
        channel.close();
        server.stop(0);
    }
}
