package org.greenline.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.websocket.Session;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.continuity.Bulletin;
import org.greenline.continuity.Receiver;
import org.greenline.kernel.data.DataFormat;

/** The screens that are connected to this node. They hear of a change only once it has committed. */
@ApplicationScoped
public class Consoles {

    private final Map<Session, String> connected = new ConcurrentHashMap<>();

    @Inject
    Receiver receiver;

    public int count() {
        return connected.size();
    }

    void join(Session console, String username) {
        connected.put(console, username);
        if (receiver.inContact()) {
            send(console, "ready");
        } else {
            hangUp(console);
        }
    }

    boolean has(Session console) {
        return connected.containsKey(console);
    }

    void leave(Session console) {
        connected.remove(console);
    }

    void hear(@Observes Bulletin bulletin) {
        if (bulletin.topic().startsWith(News.SIGNED_OUT)) {
            connected.forEach((console, username) -> {
                if (bulletin.topic().equals(News.SIGNED_OUT + username)) {
                    hangUp(console);
                }
            });
        } else if (!connected.isEmpty()) {
            String message = DataFormat.JSON.writeValueAsString(bulletin);
            connected.keySet().forEach(console -> send(console, message));
        }
    }

    /** A console says that it is stale, and reads everything again once it is let back in. */
    void contactLost(@Observes Receiver.ContactLost lost) {
        connected.keySet().forEach(this::hangUp);
    }

    /** A console that missed a message gets no more heartbeats, so it reconnects and reads everything again. */
    void send(Session console, String message) {
        if (!has(console)) {
            return;
        }
        try {
            console.getAsyncRemote().sendText(message, result -> {
                if (!result.isOK()) {
                    leave(console);
                }
            });
        } catch (IllegalStateException closed) {
            leave(console);
        }
    }

    /** The console closes the socket. Payara mixes up later requests if we do so during the handshake. */
    private void hangUp(Session console) {
        send(console, "bye");
        leave(console);
    }
}
