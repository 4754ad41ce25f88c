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
import org.greenline.continuity.Bulletin;
import org.greenline.continuity.Receiver;
import org.greenline.web.api.Json;

/** The screens that are connected to this node. They hear of a change only once it has committed. */
@ApplicationScoped
public class Consoles {
    /** Time for the handshake's thread to finish. */
    private static final long GREETING_DELAY_MILLIS = 50;

    private final Set<Console> connected = ConcurrentHashMap.newKeySet();

    @Resource
    ManagedScheduledExecutorService timer;

    @Inject
    Receiver receiver;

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
    void join(Console console) {
        connected.add(console);
        timer.schedule(() -> greet(console), GREETING_DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }

    void greet(Console console) {
        console.greetOnce(() -> {
            if (hearsEveryChange()) {
                check(console);
                console.send("ready");
            } else {
                console.hangUp();
            }
        });
    }

    boolean hearsEveryChange() {
        return receiver.inContact();
    }

    void check(Console console) {
        try {
            console.vouchedFor(signIn.bySession(console.secret()).orElse(null));
        } catch (RuntimeException unchecked) {
            console.hangUp();
        }
    }

    void leave(Console console) {
        connected.remove(console);
    }

    List<Console> following(String name) {
        return connected.stream()
                .filter(console -> console.follows(name) && !console.ended())
                .toList();
    }

    void hear(@Observes Bulletin bulletin) {
        if (bulletin.topic().startsWith(News.ACCESS_CHANGED)) {
            connected.stream()
                    .filter(console -> bulletin.topic().equals(News.ACCESS_CHANGED + console.username()))
                    .forEach(Console::hangUp);
        } else {
            List<Console> followers = following(bulletin.topic());
            if (!followers.isEmpty()) {
                String message = Json.text(bulletin);
                followers.forEach(console -> console.send(message));
            }
        }
    }

    void contactLost(@Observes Receiver.ContactLost lost) {
        hangUpAll();
    }

    /** A console says that it is stale, and gets everything again once it is let back in. */
    void hangUpAll() {
        connected.forEach(Console::hangUp);
    }
}
