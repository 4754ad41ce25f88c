package org.greenline.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.Optional;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.schema.access.Receipt;
import org.jspecify.annotations.Nullable;

/**
 * Stores the answer to each request that has an idempotency key, so that a repeat has no second effect. The key is
 * claimed, the command runs and its answer is filed in one transaction, so after a crash there is either all of that or
 * none.
 */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.MANDATORY)
public class Receipts {
    public static final String KEY = "Idempotency-Key";

    @PersistenceContext
    EntityManager entities;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    /** What the caller was told. */
    public record Answer(
            int status,
            @Nullable String contentType,
            @Nullable String location,
            ByteBuffer body) {}

    /**
     * Returns the earlier answer under this key, or else claims the key. The database makes a rival claim wait for
     * this transaction.
     *
     * @throws Conflict when a rival claimed the key first; a new transaction will find its answer
     */
    public Optional<Answer> claim(String key, String fingerprint) {
        Optional<Receipt> earlier = find(key);
        if (earlier.isEmpty()) {
            try {
                entities.persist(new Receipt(caller.name(), key, fingerprint, clock.instant()));
                entities.flush();
            } catch (PersistenceException e) {
                throw new Conflict("A request with this " + KEY + " is still being answered. Repeat it shortly.");
            }
        } else if (!earlier.get().fingerprint().equals(fingerprint)) {
            throw new BadInput(KEY, "This " + KEY + " was already used for a different request.");
        }
        return earlier.map(it -> new Answer(it.status(), it.contentType(), it.location(), ByteBuffer.wrap(it.body())));
    }

    public void file(String key, Answer answer) {
        find(key)
                .orElseThrow()
                .answer(
                        answer.status(),
                        answer.contentType(),
                        answer.location(),
                        answer.body().array());
    }

    private Optional<Receipt> find(String key) {
        return entities
                .createQuery(
                        "select r from Receipt r where r.caller = :caller and r.idempotencyKey = :key", Receipt.class)
                .setParameter("caller", caller.name())
                .setParameter("key", key)
                .getResultList()
                .stream()
                .findFirst();
    }
}
