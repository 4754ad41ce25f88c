package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.jspecify.annotations.Nullable;

/**
 * A run of numbers behind a word of their own, such as VM81 to VM90.
 *
 * @param agency the owner's code in the fleet; null where any agency may use the series
 */
public record NumberSeries(
        String word,
        int from,
        int to,
        String meaning,
        @Nullable String agency,
        @Nullable String provider) implements Rule {
    public static final RuleKind<NumberSeries> KIND = new RuleKind<>("number-series", NumberSeries.class);

    public boolean covers(int number) {
        return from <= number && number <= to;
    }

    public String span() {
        return from == to ? word + from : word + from + " to " + word + to;
    }

    @Override
    public String describe() {
        return "%s: %s%s."
                .formatted(
                        span(),
                        meaning,
                        agency == null ? "" : " of " + (provider == null ? agency : provider + " (" + agency + ")"));
    }
}
