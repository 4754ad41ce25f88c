package org.greenline.continuity;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.function.Supplier;

/** What a transaction remembers until it ends. Outside a transaction, nothing is remembered. */
@ApplicationScoped
public class TransactionState {

    @Resource
    TransactionSynchronizationRegistry transaction;

    /** As {@link #get}, for a note that is told when the transaction is about to commit, and when it has ended. */
    public <T extends Synchronization> T enlisted(Class<T> type, Supplier<T> first) {
        return get(type, () -> {
            T note = first.get();
            transaction.registerInterposedSynchronization(note);
            return note;
        });
    }

    public <T> T get(Class<T> type, Supplier<T> first) {
        if (transaction.getTransactionStatus() != Status.STATUS_ACTIVE) {
            return first.get();
        }
        Object note = transaction.getResource(type);
        if (note == null) {
            note = first.get();
            transaction.putResource(type, note);
        }
        return type.cast(note);
    }
}
