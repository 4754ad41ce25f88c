package org.greenline.web.live;

import jakarta.ejb.EJBException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.access.SignIn;
import org.greenline.continuity.Bulletin;
import org.greenline.continuity.Receiver;
import org.greenline.web.api.Json;

/** The screens that are connected to this node. They hear of a change only once it has committed. */
@ApplicationScoped
public class Consoles {
    private final Set<Console> connected = ConcurrentHashMap.newKeySet();

    @Inject
    Receiver receiver;

    @Inject
    SignIn signIn;

    public long count() {
        return connected.stream().filter(console -> !console.ended()).count();
    }

    /** Listed before it is checked, so that it misses no change of its access. */
    void join(Console console) {
        connected.add(console);
        if (receiver.inContact()) {
            check(console);
            console.send("ready");
        } else {
            console.hangUp();
        }
    }

    void check(Console console) {
        try {
            console.vouchedFor(signIn.bySession(console.secret()).orElse(null));
        } catch (EJBException databaseAway) {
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

    /** A console says that it is stale, and gets everything again once it is let back in. */
    void contactLost(@Observes Receiver.ContactLost lost) {
        connected.forEach(Console::hangUp);
    }
}
