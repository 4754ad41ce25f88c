package org.greenline.web.live;

import jakarta.websocket.Session;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.access.Identity;
import org.greenline.kernel.Roles;
import org.jspecify.annotations.Nullable;

/** One screen's connection, and what it follows. Once it has missed a message it gets no more, and so reconnects. */
final class ConsoleConnection {
    private static final Duration CHECK_EVERY = Duration.ofMinutes(1);
    private static final Duration TRUSTED_FOR = Duration.ofMinutes(5);

    private final Session socket;
    private final String username;
    private final Set<String> followed = ConcurrentHashMap.newKeySet();
    private volatile long checkedAt = System.nanoTime();
    private volatile boolean staff;
    private boolean greeted;
    private volatile boolean ended;

    ConsoleConnection(Session socket, String username) {
        this.socket = socket;
        this.username = username;
    }

    String username() {
        return username;
    }

    String secret() {
        return Handshake.secretOf(socket);
    }

    /** A second caller waits for the first, so that no word is heard from a console that has not been checked. */
    synchronized void greetOnce(Runnable greeting) {
        if (!greeted && !ended) {
            greeted = true;
            greeting.run();
        }
    }

    /** Takes what its sign-in stands for now. */
    void updateIdentity(@Nullable Identity identity) {
        if (identity == null || !identity.profile().username().equals(username)) {
            disconnect();
        } else {
            staff = Roles.withDerived(identity.roles()).contains(Roles.STAFF);
            checkedAt = System.nanoTime();
        }
    }

    boolean checkIsDue() {
        return uncheckedFor(CHECK_EVERY);
    }

    boolean isStaff() {
        return staff;
    }

    void follow(String name) {
        followed.add(name);
    }

    boolean follows(String name) {
        return followed.contains(name);
    }

    boolean ended() {
        return ended;
    }

    void send(String message) {
        // A heartbeat renews the check, so a client cannot outstay its sign-in by keeping quiet.
        if (uncheckedFor(TRUSTED_FOR)) {
            disconnect();
        } else {
            write(message);
        }
    }

    /** The console closes the socket. Payara mixes up later requests if we do so during the handshake. */
    void disconnect() {
        write("bye");
        ended = true;
    }

    private boolean uncheckedFor(Duration time) {
        return System.nanoTime() - checkedAt > time.toNanos();
    }

    private void write(String message) {
        if (ended) {
            return;
        }
        try {
            socket.getAsyncRemote().sendText(message, result -> {
                if (!result.isOK()) {
                    ended = true;
                }
            });
        } catch (RuntimeException closedOrBroken) {
            ended = true;
        }
    }
}
