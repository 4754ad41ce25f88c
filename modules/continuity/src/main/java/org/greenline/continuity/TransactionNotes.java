package org.greenline.continuity;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.function.Supplier;

/** What a transaction remembers until it ends. Outside a transaction, nothing is remembered. */
@ApplicationScoped
public class TransactionNotes {

    @Resource
    TransactionSynchronizationRegistry transaction;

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
