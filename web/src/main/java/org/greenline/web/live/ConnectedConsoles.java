package org.greenline.web.live;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.greenline.access.SignIn;
import org.greenline.continuity.ChangeNotice;
import org.greenline.continuity.NoticeListener;
import org.greenline.web.api.Json;

/** The screens that are connected to this node. They hear of a change only once it has committed. */
@ApplicationScoped
public class ConnectedConsoles {
    /** Time for the handshake's thread to finish. */
    private static final long GREETING_DELAY_MILLIS = 50;

    private final Set<ConsoleConnection> connected = ConcurrentHashMap.newKeySet();

    @Resource
    ManagedScheduledExecutorService timer;

    @Inject
    NoticeListener listener;

    @Inject
    SignIn signIn;

    public long count() {
        return connected.stream().filter(console -> !console.ended()).count();
    }

    /**
     * Lists it before it is checked, so that it misses no change of its access. Sends nothing yet: if a write fails
     * during the handshake, Payara may pool the request as already opened, and never serve the next socket to get it.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Should the task be lost, the console's first word has it greeted.
    void join(ConsoleConnection console) {
        connected.add(console);
        timer.schedule(() -> greet(console), GREETING_DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }

    void greet(ConsoleConnection console) {
        console.greetOnce(() -> {
            if (receivesEveryChange()) {
                check(console);
                console.send("ready");
            } else {
                console.disconnect();
            }
        });
    }

    boolean receivesEveryChange() {
        return listener.inContact();
    }

    void check(ConsoleConnection console) {
        try {
            console.updateIdentity(signIn.bySession(console.secret()).orElse(null));
        } catch (RuntimeException unchecked) {
            console.disconnect();
        }
    }

    void leave(ConsoleConnection console) {
        connected.remove(console);
    }

    List<ConsoleConnection> following(String name) {
        return connected.stream()
                .filter(console -> console.follows(name) && !console.ended())
                .toList();
    }

    void onNotice(@Observes ChangeNotice notice) {
        if (notice.topic().startsWith(ChangeForwarder.ACCESS_CHANGED)) {
            connected.stream()
                    .filter(console -> notice.topic().equals(ChangeForwarder.ACCESS_CHANGED + console.username()))
                    .forEach(ConsoleConnection::disconnect);
        } else {
            List<ConsoleConnection> followers = following(notice.topic());
            if (!followers.isEmpty()) {
                String message = Json.text(notice);
                followers.forEach(console -> console.send(message));
            }
        }
    }

    void contactLost(@Observes NoticeListener.ContactLost lost) {
        disconnectAll();
    }

    /** A console says that it is stale, and gets everything again once it is let back in. */
    void disconnectAll() {
        connected.forEach(ConsoleConnection::disconnect);
    }
}
