package org.greenline.continuity;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.PreparedStatement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.greenline.schema.database.CentreDatabase;
import org.hibernate.Session;

/**
 * Sends bulletins to every node, if and when the transaction commits. The NOTIFY is a part of that transaction, so a
 * node that dies cannot leave a change that the others never hear of.
 */
@ApplicationScoped
public class Relay {

    private final boolean shared = CentreDatabase.isShared();

    @Resource
    TransactionSynchronizationRegistry transaction;

    @PersistenceContext
    EntityManager entities;

    @Inject
    TransactionNotes notes;

    @Inject
    Event<Bulletin> thisNode;

    /** Joins the caller's transaction, whose bulletins on one topic go out as one. */
    public void post(Bulletin bulletin) {
        if (transaction.getRollbackOnly()) {
            return;
        }
        notes.enlisted(Tray.class, Tray::new).byTopic.merge(bulletin.topic(), bulletin, Bulletin::and);
    }

    /** Through Hibernate: at this stage, the pool itself would hand out a connection that is outside the transaction. */
    private void notifyOtherNodes(List<Bulletin> bulletins) {
        String[] notices = bulletins.stream()
                .flatMap(it -> it.inParts().stream())
                .map(Notice::write)
                .toArray(String[]::new);
        entities.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement notify = connection.prepareStatement("select pg_notify(?, it) from unnest(?) it")) {
                notify.setString(1, Notice.CHANNEL);
                notify.setObject(2, notices);
                notify.execute();
            }
        });
    }

    private final class Tray implements Synchronization {

        private final Map<String, Bulletin> byTopic = new LinkedHashMap<>();

        @Override
        public void beforeCompletion() {
            if (shared) {
                notifyOtherNodes(List.copyOf(byTopic.values()));
            }
        }

        @Override
        public void afterCompletion(int status) {
            if (status == Status.STATUS_COMMITTED) {
                byTopic.values().forEach(thisNode::fire);
            }
        }
    }
}
