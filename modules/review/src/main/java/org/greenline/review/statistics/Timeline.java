package org.greenline.review.statistics;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The instants of one incident that the statistics go by. Each is the first of its kind, and absent if there was none. */
record Timeline(
        String type,
        Boolean sample,
        Instant opened,
        @Nullable Instant answered,
        @Nullable Instant dispatched,
        @Nullable Instant arrived,
        @Nullable Instant reported) {

    Optional<Long> processingSeconds() {
        return seconds(answered, dispatched);
    }

    /** A report may come by voice before the unit's status does. */
    Optional<Long> reportSeconds() {
        return seconds(arrived, reported);
    }

    /** Rounded up, so that a call which is over the target never counts as within it. */
    private static Optional<Long> seconds(@Nullable Instant start, @Nullable Instant end) {
        return start == null || end == null
                ? Optional.empty()
                : Optional.of(Math.max(0, (Duration.between(start, end).toMillis() + 999) / 1000));
    }
}
