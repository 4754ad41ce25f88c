package org.greenline.web.live;

import static jakarta.enterprise.event.TransactionPhase.AFTER_SUCCESS;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.websocket.Session;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.eventtypes.FireSeasonChanged;
import org.greenline.incidents.IncidentChanged;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.UnitsChanged;

/** The screens that are connected. They hear of a change only once it has committed. */
@ApplicationScoped
public class Consoles {

    private static final String DISPATCH = "dispatch";

    private record Changed(String topic, Set<Long> incidents, Set<Long> units) {}

    private final Set<Session> connected = ConcurrentHashMap.newKeySet();

    void join(Session console) {
        connected.add(console);
    }

    void leave(Session console) {
        connected.remove(console);
    }

    void incidentChanged(@Observes(during = AFTER_SUCCESS) IncidentChanged change) {
        tell(new Changed(DISPATCH, Set.of(change.id()), Set.of()));
    }

    void unitsChanged(@Observes(during = AFTER_SUCCESS) UnitsChanged change) {
        tell(new Changed(DISPATCH, Set.of(), change.ids()));
    }

    /** Every reading of the board says whether it is fire season, so no id is needed. */
    void seasonChanged(@Observes(during = AFTER_SUCCESS) FireSeasonChanged change) {
        tell(new Changed(DISPATCH, Set.of(), Set.of()));
    }

    /** Tells the screens that follow a topic to read again. Call it after the commit. */
    public void announce(String topic, Set<Long> incidents) {
        tell(new Changed(topic, incidents, Set.of()));
    }

    private void tell(Changed change) {
        if (!connected.isEmpty()) {
            String message = DataFormat.JSON.writeValueAsString(change);
            connected.forEach(console -> send(console, message));
        }
    }

    /** A console that missed a message gets no more heartbeats, so it reconnects and reads everything again. */
    void send(Session console, String message) {
        if (!connected.contains(console)) {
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
}
