package org.greenline.web.live;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.websocket.OnClose;
import jakarta.websocket.OnError;
import jakarta.websocket.OnMessage;
import jakarta.websocket.OnOpen;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpoint;
import java.io.IOException;
import java.time.Duration;

/** One console's connection. The console sends a heartbeat, and knows from the echo that it is not stale. */
@Dependent
@ServerEndpoint("/live")
public class LiveFeed {

    /** Longer than a minute, which is how seldom a browser runs the timers of a hidden tab. */
    private static final Duration SILENCE = Duration.ofMinutes(3);

    @Inject
    Consoles consoles;

    @OnOpen
    public void open(Session console) {
        console.setMaxIdleTimeout(SILENCE.toMillis());
        if (console.getUserPrincipal() != null) {
            consoles.join(console, console.getUserPrincipal().getName());
        }
    }

    @OnMessage(maxMessageSize = 16)
    public void heartbeat(String beat, Session console) throws IOException {
        if (consoles.has(console)) {
            consoles.send(console, "beat");
        } else {
            console.close();
        }
    }

    @OnClose
    public void close(Session console) {
        consoles.leave(console);
    }

    @OnError
    public void fail(Session console, Throwable cause) {
        consoles.leave(console);
    }
}
