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
 * Sends notices to every node, if and when the transaction commits. The NOTIFY is a part of that transaction, so a
 * node that dies cannot leave a change that the others never hear of.
 */
@ApplicationScoped
public class NoticePublisher {

    private final boolean shared = CentreDatabase.isShared();

    @Resource
    TransactionSynchronizationRegistry transaction;

    @Inject
    CommitBatch commitBatch;

    @Inject
    TransactionState transactionState;

    @Inject
    Event<ChangeNotice> thisNode;

    /** Joins the caller's transaction, whose notices on one topic go out as one. */
    public void publish(ChangeNotice notice) {
        if (transaction.getRollbackOnly()) {
            return;
        }
        transactionState
                .enlisted(PendingNotices.class, this::pending)
                .byTopic
                .merge(notice.topic(), notice, ChangeNotice::and);
    }

    private PendingNotices pending() {
        PendingNotices pending = new PendingNotices();
        if (shared) {
            commitBatch.add(NoticePublisher.class, () -> notification(pending.byTopic.values()));
        }
        return pending;
    }

    private static Sql notification(Collection<ChangeNotice> changes) {
        String[] payloads = changes.stream()
                .flatMap(it -> it.inParts().stream())
                .map(NotifyPayload::write)
                .toArray(String[]::new);
        return Sql.of("select pg_notify(?, it) from unnest(?) it;", NotifyPayload.CHANNEL, payloads);
    }

    private final class PendingNotices implements Synchronization {

        private final Map<String, ChangeNotice> byTopic = new LinkedHashMap<>();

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
