package org.greenline.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.Revisions.Tally;

/**
 * Where the other modules take the rules from. Has no role check: the boundary that calls it has made one.
 *
 * <p>Each call asks the database one small question, whether anything has been published, so a revision that was
 * signed on another node is seen at once. The manual itself is read, and its rules compiled, only when the answer is yes.
 */
@ApplicationScoped
public class ManualShelf {
    private record Shelved(Tally tally, ManualHistory history) {}

    private volatile Shelved shelved = new Shelved(new Tally(0, null), new ManualHistory(List.of()));

    @Inject
    Revisions revisions;

    @Inject
    Clock clock;

    public Manual inForce() {
        return history().asOf(clock.instant());
    }

    public Manual asOf(Instant instant) {
        return history().asOf(instant);
    }

    public ManualHistory history() {
        Tally tally = revisions.tally();
        return shelved.tally().equals(tally) ? shelved.history() : restock(tally);
    }

    /** Threads that race here read the same thing, which is better than waiting while they hold connections. */
    private ManualHistory restock(Tally tally) {
        ManualHistory history = new ManualHistory(revisions.publishedEditions(shelved.history()));
        shelved = new Shelved(tally, history);
        return history;
    }
}
