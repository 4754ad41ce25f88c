package org.greenline.continuity;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.greenline.schema.database.CentreDatabase;
import org.greenline.schema.database.Sql;

/**
 * Sends bulletins to every node, if and when the transaction commits. The NOTIFY is a part of that transaction, so a
 * node that dies cannot leave a change that the others never hear of.
 */
@ApplicationScoped
public class Relay {

    private final boolean shared = CentreDatabase.isShared();

    @Resource
    TransactionSynchronizationRegistry transaction;

    @Inject
    LastExchange lastExchange;

    @Inject
    TransactionNotes notes;

    @Inject
    Event<Bulletin> thisNode;

    /** Joins the caller's transaction, whose bulletins on one topic go out as one. */
    public void post(Bulletin bulletin) {
        if (transaction.getRollbackOnly()) {
            return;
        }
        notes.enlisted(Tray.class, this::tray).byTopic.merge(bulletin.topic(), bulletin, Bulletin::and);
    }

    private Tray tray() {
        Tray tray = new Tray();
        if (shared) {
            lastExchange.add(() -> notification(tray.byTopic.values()));
        }
        return tray;
    }

    private static Sql notification(Collection<Bulletin> bulletins) {
        String[] notices = bulletins.stream()
                .flatMap(it -> it.inParts().stream())
                .map(Notice::write)
                .toArray(String[]::new);
        return Sql.of("select pg_notify(?, it) from unnest(?) it;", Notice.CHANNEL, notices);
    }

    private final class Tray implements Synchronization {

        private final Map<String, Bulletin> byTopic = new LinkedHashMap<>();

        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            if (status == Status.STATUS_COMMITTED) {
                byTopic.values().forEach(thisNode::fire);
            }
        }
    }
}
