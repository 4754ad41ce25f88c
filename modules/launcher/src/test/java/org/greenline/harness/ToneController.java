package org.greenline.harness;

import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A receiver of webhooks on loopback. Until it is told to answer, it takes each page and says nothing. */
public final class ToneController implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final HttpServer server;
    private final List<String> unanswered = new CopyOnWriteArrayList<>();
    private final List<String> accepted = new CopyOnWriteArrayList<>();
    private final Map<String, List<String>> texts = new ConcurrentHashMap<>();
    private volatile boolean answering;
    private Map<String, Object> settings = Map.of();
    private String route = "";

    public ToneController() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            String id = exchange.getRequestHeaders().getFirst("webhook-id");
            if (answering) {
                accepted.add(id);
                JsonNode page = JsonMapper.shared().readTree(exchange.getRequestBody());
                texts.computeIfAbsent(page.get("address").asString(), unused -> new CopyOnWriteArrayList<>())
                        .add(page.get("text").asString());
                exchange.sendResponseHeaders(204, -1);
                exchange.close();
            } else {
                unanswered.add(id);
            }
        });
        server.start();
    }

    /** Sets up a channel with this many tones, which a dispatch of E8480 sets off. */
    public void install(Client admin, int tones, int timeoutSeconds) {
        settings = Map.of(
                "name", "Tones",
                "medium", "WEBHOOK",
                "endpoint", "http://127.0.0.1:" + server.getAddress().getPort(),
                "secret", "sample-signing-key",
                "timeoutSeconds", timeoutSeconds);
        route = "/paging-channels/"
                + admin.post("/paging-channels", settings).ok().get("id");
        String recipients = route + "/recipients";
        for (int tone = 0; tone < tones; tone++) {
            admin.post(
                            recipients,
                            Map.of(
                                    "audience",
                                    "AGENCY",
                                    "subject",
                                    "GTN",
                                    "address",
                                    "tone " + tone,
                                    "kinds",
                                    List.of("DISPATCH", "UPDATE")))
                    .require();
        }
    }

    /** Zero lifts the limit. */
    public void limit(Client admin, int messagesPerMinute) {
        Map<String, Object> limited = new HashMap<>(settings);
        limited.put("limits", Map.of("messagesPerMinute", messagesPerMinute));
        admin.send("PUT", "/api/v1" + route, limited).require();
    }

    public int acceptedSoFar() {
        return accepted.size();
    }

    public void startAnswering() {
        answering = true;
    }

    /** The texts of the pages that each tone has accepted, oldest first. */
    public Collection<List<String>> texts() {
        return texts.values();
    }

    /** The id of a page that is in flight. */
    public String awaitUnanswered() {
        await().atMost(PATIENCE).until(() -> !unanswered.isEmpty());
        return unanswered.get(0);
    }

    /** The ids of the pages accepted, once the centre has them all on record as sent. */
    public List<String> awaitAllSent(Client dispatcher) {
        await().atMost(PATIENCE)
                .until(() -> dispatcher.get("/pages").ok().findValuesAsString("state").stream()
                        .allMatch("SENT"::equals));
        return accepted;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
