package org.greenline.resources.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.greenline.continuity.CommitBatch;
import org.greenline.continuity.TransactionState;
import org.greenline.schema.database.Sql;
import org.greenline.schema.resources.Unit;

/**
 * A transaction's new statuses, which go to the database with its commit. Hibernate would make an exchange of its own for
 * them, and write each unit's whole row. The units are locked, so no other transaction sees the delay.
 */
@ApplicationScoped
public class StatusWrites {

    private static final class Unwritten {
        private final Map<Long, Unit> units = new TreeMap<>();

        Sql take() {
            Sql update = Unit.statusUpdate(units.values());
            units.clear();
            return update;
        }
    }

    @PersistenceContext
    EntityManager entities;

    @Inject
    TransactionState transactionState;

    @Inject
    CommitBatch commitBatch;

    /** Takes the units out of Hibernate's care, so any other edit of them must have been flushed. */
    public void defer(Collection<Unit> units) {
        Unwritten unwritten = unwritten();
        for (Unit unit : units) {
            entities.detach(unit);
            unwritten.units.put(unit.id(), unit);
        }
        commitBatch.add(Unwritten.class, unwritten::take);
    }

    /** Comes before any query that reads a status. */
    public void flush() {
        unwritten().take().run(entities);
    }

    private Unwritten unwritten() {
        return transactionState.get(Unwritten.class, Unwritten::new);
    }
}
