package org.greenline.continuity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Synchronization;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.greenline.schema.database.Sql;

/** Sends what a transaction has gathered as it went in one exchange with the database, just before the commit. */
@ApplicationScoped
public class CommitBatch {
    @PersistenceContext
    EntityManager entities;

    @Inject
    TransactionState transactionState;

    /** The part is asked for once, at the commit, however often its owner adds it. If it fails, the transaction rolls back. */
    public void add(Class<?> owner, Supplier<Sql> part) {
        transactionState.enlisted(Parts.class, Parts::new).parts.putIfAbsent(owner, part);
    }

    private final class Parts implements Synchronization {
        private final Map<Class<?>, Supplier<Sql>> parts = new LinkedHashMap<>();

        @Override
        public void beforeCompletion() {
            parts.values().stream()
                    .map(Supplier::get)
                    .reduce(Sql.NONE, Sql::then)
                    .run(entities);
        }

        @Override
        public void afterCompletion(int status) {}
    }
}
