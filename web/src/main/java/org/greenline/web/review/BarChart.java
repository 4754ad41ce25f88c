package org.greenline.web.review;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bars on one scale, drawn in plain HTML so that they follow the theme, print, and read aloud as figures.
 *
 * @param target a level to mark across the bars
 */
public record BarChart(List<Bar> bars, @Nullable Integer target) {
    /** A bar with no value stands for nothing measured, which is not zero. */
    public record Bar(String label, @Nullable Number value) {}

    public long percent(@Nullable Number value) {
        double top = bars.stream().mapToDouble(bar -> size(bar.value())).max().orElse(0);
        return Math.round(100 * size(value) / Math.max(1, Math.max(top, size(target))));
    }

    public boolean over(Bar bar) {
        return target != null && size(bar.value()) > target;
    }

    private static double size(@Nullable Number value) {
        return value == null ? 0 : value.doubleValue();
    }
}
