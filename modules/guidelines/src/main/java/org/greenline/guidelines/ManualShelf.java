package org.greenline.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.greenline.continuity.StampedCache;
import org.greenline.continuity.Stamps;
import org.greenline.schema.continuity.Stamp.Subject;

/**
 * Gives other modules the manual that is in force at an instant. Has no role check: the boundary that calls it has made
 * one.
 *
 * <p>The manual is read, and its rules compiled, only when its stamp says that some node has published a revision.
 */
@ApplicationScoped
public class ManualShelf {
    private final StampedCache<ManualHistory> cache = new StampedCache<>();

    @Inject
    RevisionStore revisions;

    @Inject
    Stamps stamps;

    @Inject
    Clock clock;

    public Manual inForce() {
        return history().asOf(clock.instant());
    }

    public Manual asOf(Instant instant) {
        return history().asOf(instant);
    }

    /** Threads that race here read the same thing, which is better than waiting while they hold connections. */
    public ManualHistory history() {
        return cache.getWithoutWaiting(stamps.of(Subject.MANUAL), this::read);
    }

    private ManualHistory read() {
        ManualHistory known = cache.lastLoaded().orElseGet(() -> new ManualHistory(List.of()));
        return known.revisedTo(revisions.publishedEditions(known));
    }
}
