package org.greenline.eventtypes.decision;

import java.util.Comparator;
import org.greenline.eventtypes.rules.Criterion;

/** Where a type stands in the advice. The first to be advised sorts first. */
record Rank(int gravity, int weight) implements Comparable<Rank> {
    /** What may only prove true is ranked by its weight alone, or every fire would be led by STRUC. */
    private static final Comparator<Rank> ORDER = Comparator.comparingInt(
                    (Rank rank) -> rank.weight >= Criterion.STATED ? rank.gravity : 0)
            .thenComparingInt(Rank::weight)
            .reversed();

    @Override
    public int compareTo(Rank other) {
        return ORDER.compare(this, other);
    }
}
