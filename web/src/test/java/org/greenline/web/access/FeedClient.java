package org.greenline.web.access;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.greenline.web.harness.Centre;

/** A socket on the live feed with no browser. It says nothing unless it is told to. */
final class FeedClient implements WebSocket.Listener, AutoCloseable {
    static final String CLOSED = "(closed)";
    static final String SILENT = "(silent)";

    private static final int PATIENCE_SECONDS = 30;
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private final StringBuilder arriving = new StringBuilder();
    private WebSocket socket;

    private FeedClient() {}

    static FeedClient of(Console console) throws Exception {
        FeedClient client = new FeedClient();
        client.socket = HTTP.newWebSocketBuilder()
                .header("Cookie", cookiesOf(console))
                .buildAsync(URI.create(Centre.at("/live").toString().replaceFirst("http", "ws")), client)
                .get(PATIENCE_SECONDS, SECONDS);
        return client;
    }

    /** Opens a socket and resets it, as a tab that is closed does: at once, or as the server's answer begins. */
    static void abandon(Console console, boolean afterTheAnswer) throws IOException {
        URI feed = Centre.at("/live");
        try (Socket socket = new Socket(feed.getHost(), feed.getPort())) {
            socket.setSoTimeout(PATIENCE_SECONDS * 1000);
            socket.setSoLinger(true, 0);
            String handshake = String.join(
                    "\r\n",
                    "GET /live HTTP/1.1",
                    "Host: " + feed.getAuthority(),
                    "Connection: Upgrade",
                    "Upgrade: websocket",
                    "Sec-WebSocket-Version: 13",
                    "Sec-WebSocket-Key: c2FtcGxlIHNhbXBsZSAxNg==",
                    "Cookie: " + cookiesOf(console),
                    "\r\n");
            socket.getOutputStream().write(handshake.getBytes(US_ASCII));
            if (afterTheAnswer) {
                assertThat(socket.getInputStream().readNBytes(12))
                        .asString(US_ASCII)
                        .isEqualTo("HTTP/1.1 101");
            }
        }
    }

    private static String cookiesOf(Console console) {
        return console.cookies.entrySet().stream()
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(joining("; "));
    }

    /** The next message, or {@link #CLOSED} or {@link #SILENT}. */
    String next() throws InterruptedException {
        String message = heard.poll(PATIENCE_SECONDS, SECONDS);
        return message == null ? SILENT : message;
    }

    void say(String word) throws Exception {
        socket.sendText(word, true).get(PATIENCE_SECONDS, SECONDS);
    }

    /** As a browser does when its page is left. */
    void sayGoodbye() throws Exception {
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "").get(PATIENCE_SECONDS, SECONDS);
    }

    @Override
    public void close() {
        socket.abort();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        arriving.append(part);
        if (last) {
            heard.add(arriving.toString());
            arriving.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        heard.add(CLOSED);
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable cause) {
        heard.add(CLOSED);
    }
}
