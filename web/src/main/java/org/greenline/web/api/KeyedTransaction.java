package org.greenline.web.api;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.UserTransaction;
import java.util.Optional;
import org.greenline.access.Receipts;
import org.greenline.access.Receipts.Answer;
import org.greenline.kernel.Conflict;

/** The transaction in which a key is claimed, its act is done and its answer is filed, for routes and consoles alike. */
@ApplicationScoped
public class KeyedTransaction {

    @Resource
    UserTransaction transaction;

    @Inject
    Receipts receipts;

    /** Gives the earlier answer under this key, or else claims the key. */
    public Optional<Answer> begin(String key, String fingerprint) throws NotSupportedException, SystemException {
        transaction.begin();
        try {
            return receipts.claim(key, fingerprint);
        } catch (Conflict rivalCameFirst) {
            abandon();
            transaction.begin();
            return receipts.claim(key, fingerprint);
        }
    }

    public void commit(String key, Answer answer)
            throws SystemException, RollbackException, HeuristicMixedException, HeuristicRollbackException {
        receipts.file(key, answer);
        transaction.commit();
    }

    /** Harmless after a commit. */
    public void abandon() throws SystemException {
        if (transaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            transaction.rollback();
        }
    }
}
