package org.greenline.continuity;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.greenline.schema.database.CentreDatabase;

/**
 * Sends bulletins to every node, if and when the transaction commits. The NOTIFY is a part of that transaction, so a
 * node that dies cannot leave a change that the others never hear of.
 */
@ApplicationScoped
public class Relay {

    private final boolean shared = CentreDatabase.isShared();

    @Resource
    TransactionSynchronizationRegistry transaction;

    @Resource(lookup = CentreDatabase.POOL)
    DataSource pool;

    @Inject
    TransactionNotes notes;

    @Inject
    Event<Bulletin> thisNode;

    /** Joins the caller's transaction, whose bulletins on one topic go out as one. */
    public void post(Bulletin bulletin) {
        if (transaction.getRollbackOnly()) {
            return;
        }
        notes.get(Tray.class, this::tray).byTopic.merge(bulletin.topic(), bulletin, Bulletin::and);
    }

    private Tray tray() {
        Tray tray = new Tray();
        transaction.registerInterposedSynchronization(tray);
        return tray;
    }

    private void notifyOtherNodes(List<Bulletin> bulletins) {
        try (Connection connection = pool.getConnection();
                PreparedStatement notify = connection.prepareStatement("select pg_notify(?, it) from unnest(?) it")) {
            notify.setString(1, Notice.CHANNEL);
            notify.setObject(
                    2,
                    bulletins.stream()
                            .flatMap(it -> it.inParts().stream())
                            .map(Notice::write)
                            .toArray(String[]::new));
            notify.execute();
        } catch (SQLException e) {
            throw new IllegalStateException("The other nodes cannot be told", e);
        }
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
