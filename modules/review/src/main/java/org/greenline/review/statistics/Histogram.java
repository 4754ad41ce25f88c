package org.greenline.review.statistics;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How many times took each whole number of seconds, as the database counted them. */
final class Histogram {
    private final Map<Long, Integer> counts = new HashMap<>();
    private int timed;
    private int untimed;

    /** Takes null for those with no time. One that ended before it began, as a report may, took none. */
    void add(@Nullable Long seconds, int count) {
        if (seconds == null) {
            untimed += count;
        } else if (count > 0) {
            counts.merge(Math.max(0, seconds), count, Integer::sum);
            timed += count;
        }
    }

    int timed() {
        return timed;
    }

    int untimed() {
        return untimed;
    }

    int within(long seconds) {
        return counts.entrySet().stream()
                .filter(it -> it.getKey() <= seconds)
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** By nearest rank: the least time that this share of them kept to. */
    @Nullable
    Long percentile(int percent) {
        long rank = ((long) timed * percent + 99) / 100;
        for (Map.Entry<Long, Integer> count : new TreeMap<>(counts).entrySet()) {
            rank -= count.getValue();
            if (rank <= 0) {
                return count.getKey();
            }
        }
        return null;
    }
}
