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

    /** With an incident that was merged into it. It keeps its own type and opening, and so its period. */
    Timeline with(Timeline merged) {
        Timeline earlier = merged.opened.isBefore(opened) ? merged : this;
        return new Timeline(
                type,
                sample,
                opened,
                earlier.answered == null ? null : first(answered, merged.answered),
                first(dispatched, merged.dispatched),
                first(arrived, merged.arrived),
                first(reported, merged.reported));
    }

    Optional<Long> processingSeconds() {
        return seconds(answered, dispatched);
    }

    /** A report may come by voice before the unit's status does. */
    Optional<Long> reportSeconds() {
        return seconds(arrived, reported);
    }

    private static @Nullable Instant first(@Nullable Instant one, @Nullable Instant other) {
        return one == null || (other != null && other.isBefore(one)) ? other : one;
    }

    /** Rounded up, so that a call which is over the target never counts as within it. */
    private static Optional<Long> seconds(@Nullable Instant start, @Nullable Instant end) {
        return start == null || end == null
                ? Optional.empty()
                : Optional.of(Math.max(0, (Duration.between(start, end).toMillis() + 999) / 1000));
    }
}
