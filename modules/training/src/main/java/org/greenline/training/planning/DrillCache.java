package org.greenline.training.planning;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.training.Drill;
import org.jspecify.annotations.Nullable;

/** Works the drills out again when a revision is published or takes effect, on a thread of its own. */
@ApplicationScoped
public class DrillCache {
    private record Entry(ManualHistory history, Manual inForce, CompletableFuture<List<Drill>> drills) {}

    private final DrillSchedule schedule = new DrillSchedule();
    private volatile @Nullable Entry latest;

    @Inject
    ManualShelf shelf;

    @Inject
    RevisionStore revisions;

    @Inject
    Clock clock;

    @Resource
    ManagedExecutorService threads;

    /** Newest first. */
    public List<Drill> all() {
        return current().join();
    }

    /** Empty while they are being worked out, for a screen that must not wait. */
    public List<Drill> ifReady() {
        CompletableFuture<List<Drill>> drills = current();
        return drills.isCompletedExceptionally() ? List.of() : drills.getNow(List.of());
    }

    private CompletableFuture<List<Drill>> current() {
        ManualHistory history = shelf.history();
        Instant now = clock.instant();
        Manual inForce = history.asOf(now);
        Entry entry = latest;
        if (entry == null
                || !entry.history().equals(history)
                || !entry.inForce().equals(inForce)) {
            // The starter manual's editions have dates in the past, but changed nothing for this centre.
            List<Instant> changes = revisions.effectiveTimesOfSigned();
            entry = new Entry(
                    history,
                    inForce,
                    CompletableFuture.supplyAsync(() -> schedule.drills(history, changes, now), threads));
            latest = entry;
        }
        return entry.drills();
    }
}
