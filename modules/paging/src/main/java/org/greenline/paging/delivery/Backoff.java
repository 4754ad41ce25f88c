package org.greenline.paging.delivery;

import java.time.Duration;
import java.util.Optional;
import org.greenline.paging.channels.DeliveryFailure;

/** When to try again: soon at first, then each minute, for about five minutes in all. */
final class Backoff {
    static final int ATTEMPTS = 10;

    private static final long LONGEST_SECONDS = 60;

    private Backoff() {}

    /** Empty when it is time to give up, and leave it to a dispatcher. */
    static Optional<Duration> after(DeliveryFailure failure, int earlierFailures) {
        if (failure.isPermanent() || earlierFailures + 1 >= ATTEMPTS) {
            return Optional.empty();
        }
        Duration wait = Duration.ofSeconds(Math.min(2L << earlierFailures, LONGEST_SECONDS));
        return Optional.of(failure.retryAfter().compareTo(wait) > 0 ? failure.retryAfter() : wait);
    }
}
