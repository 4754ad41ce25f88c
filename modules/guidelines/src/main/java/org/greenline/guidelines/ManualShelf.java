package org.greenline.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;

/** Where the other modules take the rules from. Has no role check: the boundary that calls it has made one. */
@ApplicationScoped
public class ManualShelf {
    private final ManualHistory history = StarterManual.history();

    @Inject
    Clock clock;

    public Manual inForce() {
        return asOf(clock.instant());
    }

    public Manual asOf(Instant instant) {
        return history.asOf(instant);
    }
}
