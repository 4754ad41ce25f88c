package org.greenline.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.greenline.continuity.Stamps;
import org.greenline.schema.continuity.Stamp.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Gives other modules the manual that is in force at an instant. Has no role check: the boundary that calls it has made
 * one.
 *
 * <p>The manual is read, and its rules compiled, only when its stamp says that some node has published a revision.
 */
@ApplicationScoped
public class ManualShelf {
    private record Shelved(@Nullable String stamp, ManualHistory history) {}

    private volatile Shelved shelved = new Shelved(null, new ManualHistory(List.of()));

    @Inject
    Revisions revisions;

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

    public ManualHistory history() {
        String stamp = stamps.of(Subject.MANUAL);
        Shelved now = shelved;
        return stamp.equals(now.stamp()) ? now.history() : restock(stamp);
    }

    /** Threads that race here read the same thing, which is better than waiting while they hold connections. */
    private ManualHistory restock(String stamp) {
        ManualHistory history = new ManualHistory(revisions.publishedEditions(shelved.history()));
        shelved = new Shelved(stamp, history);
        return history;
    }
}
