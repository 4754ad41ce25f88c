package org.greenline.continuity;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.greenline.schema.continuity.StoredView;
import org.greenline.schema.continuity.StoredViewTexts;
import org.jspecify.annotations.Nullable;

/** Keeps the state of open screens where every node finds it. It is given only ciphertext. */
@Stateless
@PermitAll
public class ViewStore {
    public static final Duration LIFETIME = Duration.ofDays(7);
    public static final int VIEWS_PER_ACCOUNT = 2000;
    public static final long BYTES_PER_ACCOUNT = 200L * 1024 * 1024;

    /** A stored view. Its texts are empty when it has none. */
    public record Found(String username, ByteBuffer content, ByteBuffer texts) {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    public Optional<Found> find(String id) {
        return entities
                .createQuery(
                        "select v.username, v.content, t.content from StoredView v"
                                + " left join StoredViewTexts t on t.id = v.id where v.id = :id",
                        Tuple.class)
                .setParameter("id", id)
                .getResultList()
                .stream()
                .findFirst()
                .map(row -> new Found(
                        row.get(0, String.class),
                        ByteBuffer.wrap(row.get(1, byte[].class)),
                        ByteBuffer.wrap(row.get(2) instanceof byte[] texts ? texts : new byte[0])));
    }

    public void add(String id, String username, byte[] content, byte[] texts) {
        entities.persist(new StoredView(id, username, clock.instant(), (long) content.length + texts.length, content));
        addTexts(id, texts);
        keepWithinLimits(username);
    }

    /**
     * Does nothing to a view that has been removed meanwhile.
     *
     * @param texts null to keep those that are stored
     */
    public void replace(String id, String username, byte[] content, byte @Nullable [] texts, long textBytes) {
        int found = entities.createQuery(
                        "update StoredView set content = :content, bytes = :bytes, savedAt = :now where id = :id")
                .setParameter("content", content)
                .setParameter("bytes", content.length + textBytes)
                .setParameter("now", clock.instant())
                .setParameter("id", id)
                .executeUpdate();
        if (found > 0 && texts != null) {
            entities.createQuery("delete from StoredViewTexts where id = :id")
                    .setParameter("id", id)
                    .executeUpdate();
            addTexts(id, texts);
            keepWithinLimits(username);
        }
    }

    public void remove(String id) {
        entities.createQuery("delete from StoredView where id = :id")
                .setParameter("id", id)
                .executeUpdate();
    }

    @Schedule(hour = "*", minute = "23", persistent = false)
    public void removeExpired() {
        entities.createQuery("delete from StoredView where savedAt < :limit")
                .setParameter("limit", clock.instant().minus(LIFETIME))
                .executeUpdate();
    }

    private void addTexts(String id, byte[] texts) {
        if (texts.length > 0) {
            entities.persist(new StoredViewTexts(id, texts));
        }
    }

    /** Keeps the newest views that fit, so that one large upload displaces older ones before it does a small form. */
    private void keepWithinLimits(String username) {
        Tuple held = entities.createQuery(
                        "select count(*), coalesce(sum(bytes), 0) from StoredView where username = :name", Tuple.class)
                .setParameter("name", username)
                .getSingleResult();
        if (held.get(0, Long.class) <= VIEWS_PER_ACCOUNT && held.get(1, Long.class) <= BYTES_PER_ACCOUNT) {
            return;
        }
        int views = 0;
        long bytes = 0;
        for (Tuple view : entities.createQuery(
                        "select id, bytes from StoredView where username = :name order by savedAt desc", Tuple.class)
                .setParameter("name", username)
                .getResultList()) {
            long size = view.get(1, Long.class);
            if (views == 0 || (views < VIEWS_PER_ACCOUNT && bytes + size <= BYTES_PER_ACCOUNT)) {
                views++;
                bytes += size;
            } else {
                remove(view.get(0, String.class));
            }
        }
    }
}
