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
import java.util.Map;
import org.greenline.continuity.ChangeNotice;
import org.greenline.web.api.Json;
import org.jspecify.annotations.Nullable;

/**
 * One console's connection. The console names each topic or panel that it wants to follow. It also sends a heartbeat,
 * and knows from the echo that it is not stale.
 */
@Dependent
@ServerEndpoint(value = "/live", configurator = Handshake.class)
public class LiveFeed {
    @Inject
    ConnectedConsoles consoles;

    @Inject
    PanelPublisher panelPublisher;

    @Inject
    ManualWatch manual;

    private volatile @Nullable ConsoleConnection console;

    @OnOpen
    public void open(Session socket) {
        if (socket.getUserPrincipal() != null) {
            ConsoleConnection joining =
                    new ConsoleConnection(socket, socket.getUserPrincipal().getName());
            console = joining;
            consoles.join(joining);
        }
    }

    @OnMessage(maxMessageSize = 16)
    public void hear(String word, Session socket) throws IOException {
        ConsoleConnection from = console;
        if (from != null) {
            consoles.greet(from);
        }
        if (from == null || from.ended()) {
            socket.close();
        } else if (word.equals("beat")) {
            echo(from);
        } else if (ChangeForwarder.TOPICS.contains(word)) {
            from.follow(word);
            // With no ids, it tells the console that no change can slip past a reading from now on.
            from.send(Json.text(Map.of("topic", word)));
        } else {
            Panel.named(word)
                    .filter(panel -> from.isStaff())
                    .ifPresentOrElse(panel -> panelPublisher.subscribe(from, panel), from::disconnect);
        }
    }

    @OnClose
    public void close() {
        if (console != null) {
            consoles.leave(console);
        }
    }

    /** The socket may outlive the error. An unlisted console hears no news, so it must get no more echoes either. */
    @OnError
    public void fail(Throwable cause) {
        if (console != null) {
            console.disconnect();
        }
        close();
    }

    private void echo(ConsoleConnection to) {
        if (to.checkIsDue()) {
            consoles.check(to);
        }
        if (manual.fellDue()) {
            panelPublisher.onNotice(ChangeNotice.on(ChangeForwarder.MANUAL));
        }
        panelPublisher.resume();
        // With no echo, the console soon says that it is stale.
        if (!panelPublisher.isStuck()) {
            to.send("beat");
        }
    }
}
