package org.greenline.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.jspecify.annotations.Nullable;

/** Reads which revisions are in force, and knows when one that is approved for later falls due. */
@ApplicationScoped
class ManualWatch {

    public record RevisionInForce(String document, String name, String title, int revision) {}

    @Inject
    ManualShelf shelf;

    @Inject
    Clock clock;

    private final AtomicReference<@Nullable Instant> nextChange = new AtomicReference<>();

    List<RevisionInForce> read() {
        Instant now = clock.instant();
        ManualHistory history = shelf.history();
        nextChange.set(history.nextChange(now).orElse(null));
        return history.asOf(now).editions().stream()
                .map(it -> new RevisionInForce(it.document(), it.name(), it.title(), it.revision()))
                .toList();
    }

    /** True once for each change by the clock. No commit tells of those, so each node looks for itself. */
    boolean fellDue() {
        Instant due = nextChange.get();
        return due != null && !clock.instant().isBefore(due) && nextChange.compareAndSet(due, null);
    }
}
