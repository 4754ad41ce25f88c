package org.greenline.continuity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.greenline.schema.continuity.Stamp;
import org.greenline.schema.continuity.Stamp.Subject;

/**
 * Lets a node keep what seldom changes, while the database stays the only authority. A transaction reads all the stamps
 * in one query, so it sees every change that any node committed before it.
 */
@ApplicationScoped
public class Stamps {

    public record Renewed(Subject subject) {}

    private record Reading(Map<Subject, String> stamps) {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    TransactionState transactionState;

    @Inject
    Event<Renewed> renewals;

    /** Read it before the rows, so that what is kept is never older than its stamp. */
    public String of(Subject subject) {
        Map<Subject, String> stamps = reading();
        if (stamps.isEmpty()) {
            entities.createQuery("select name, stamp from Stamp", Object[].class)
                    // Called amid other modules' work, which must not be written out early on this account.
                    .setFlushMode(FlushModeType.COMMIT)
                    .getResultList()
                    .forEach(row -> stamps.put((Subject) row[0], (String) row[1]));
        }
        return Objects.requireNonNull(stamps.get(subject));
    }

    /** Other writers wait until this transaction ends. Readers do not. */
    public void hold(Subject subject) {
        lock(subject);
    }

    /** Call it after the change, and before reading anything that is kept under this stamp. */
    public void renew(Subject subject) {
        entities.flush();
        lock(subject).renew();
        entities.flush();
        renewals.fire(new Renewed(subject));
    }

    /** For a transaction that has waited for a lock, and may have missed a change meanwhile. */
    public void readAgain() {
        reading().clear();
    }

    private Stamp lock(Subject subject) {
        Stamp stamp = entities.find(Stamp.class, subject, LockModeType.PESSIMISTIC_WRITE);
        readAgain();
        return stamp;
    }

    private Map<Subject, String> reading() {
        return transactionState
                .get(Reading.class, () -> new Reading(new EnumMap<>(Subject.class)))
                .stamps();
    }
}
