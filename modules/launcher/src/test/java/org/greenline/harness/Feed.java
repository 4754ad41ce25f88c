package org.greenline.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A console with no browser: signed in by the form, and listening to the live feed. */
public final class Feed implements WebSocket.Listener, AutoCloseable {

    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final Pattern HIDDEN =
            Pattern.compile("<input type=\"hidden\" name=\"([^\"]+)\"[^>]* value=\"([^\"]*)\"");
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Queue<String> heard = new ConcurrentLinkedQueue<>();
    private final Consumer<String> listener;
    private final Semaphore words = new Semaphore(0);
    private final StringBuilder arriving = new StringBuilder();
    private volatile boolean ended;
    private WebSocket socket;

    private Feed(Consumer<String> listener) {
        this.listener = listener == null ? heard::add : listener;
    }

    /** A client that holds a console's cookies. */
    public static Client signIn(int port, String account) {
        Reply page = Client.of(port).fetch("/sign-in.xhtml").require();
        String form = HIDDEN.matcher(page.body())
                .results()
                .map(field -> field.group(1) + "=" + URLEncoder.encode(field.group(2), UTF_8))
                .collect(joining("&"));
        Reply signedIn = Client.of(port)
                .with("Cookie", cookies(page))
                .with("Content-Type", "application/x-www-form-urlencoded")
                .send(
                        "POST",
                        "/sign-in.xhtml",
                        form + "&submit-sign-in=&username=" + account + "&password=" + Launch.PASSWORD);
        assertThat(signedIn.status()).isEqualTo(303);
        Client console = Client.of(port).with("Cookie", cookies(page) + "; " + cookies(signedIn));
        // The first page that keeps state sets one more. Without it, each such page would open a session of its own.
        Reply stateful = console.fetch("/resources/units.xhtml").require();
        return console.with("Cookie", console.headers().get("Cookie") + "; " + cookies(stateful));
    }

    public static Feed of(Client console) {
        return of(console, null);
    }

    /** Tries again while the node turns it away, as a console does. */
    public static Feed of(Client console, Consumer<String> listener) {
        return await().atMost(PATIENCE).ignoreExceptions().until(() -> connect(console, listener), feed -> !feed.ended);
    }

    /** Follows all that a board does. */
    public Feed asBoard() {
        Stream.of("board", "outstanding", "paging", "all-calls", "marks").forEach(this::say);
        return this;
    }

    /** Waits until the board has been sent the incident, whole or as a change. */
    public void awaitNewsOf(long incident) {
        await().atMost(PATIENCE)
                .until(() -> heard.stream()
                        .flatMap(Feed::incidentsIn)
                        .anyMatch(it -> it.get("id").asLong() == incident));
    }

    public static Stream<JsonNode> incidentsIn(String message) {
        JsonNode json = JsonMapper.shared().readTree(message);
        return json.get("panel").asString().equals("board")
                ? Stream.of("/whole/incidents", "/change/picture/incidents")
                        .flatMap(path -> json.at(path).valueStream())
                : Stream.empty();
    }

    public void awaitEnd() {
        await().atMost(PATIENCE).until(() -> ended);
    }

    public void beat() {
        say("beat");
    }

    /** Whether a heartbeat is answered within a second. */
    public boolean echoes() throws InterruptedException {
        words.drainPermits();
        beat();
        return words.tryAcquire(1, TimeUnit.SECONDS);
    }

    private synchronized void say(String word) {
        socket.sendText(word, true)
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        arriving.append(part);
        if (last) {
            String message = arriving.toString();
            arriving.setLength(0);
            if (message.charAt(0) == '{') {
                listener.accept(message);
            } else {
                ended = ended || message.equals("bye");
                words.release();
            }
        }
        from.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        onError(from, null);
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable cause) {
        ended = true;
        words.release();
    }

    @Override
    public void close() {
        socket.abort();
    }

    private static Feed connect(Client console, Consumer<String> listener) throws InterruptedException {
        Feed feed = new Feed(listener);
        feed.socket = HTTP.newWebSocketBuilder()
                .header("Cookie", console.headers().get("Cookie"))
                .buildAsync(URI.create("ws://127.0.0.1:" + console.port() + "/live"), feed)
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        if (!feed.words.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            feed.ended = true;
        }
        if (feed.ended) {
            feed.close();
        }
        return feed;
    }

    private static String cookies(Reply reply) {
        return reply.headers().get("Set-Cookie").stream()
                .map(cookie -> cookie.substring(0, cookie.indexOf(';')))
                .collect(joining("; "));
    }
}
