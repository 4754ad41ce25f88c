package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * What the last two digits of a county number mean. Where ranges overlap, the narrower one holds.
 *
 * @param kinds the kinds of unit that may be numbered here, the usual one first
 * @param types their FIRESCOPE types, where the range gives any
 */
public record ResourceRange(int from, int to, String meaning, List<String> kinds, List<Integer> types) implements Rule {
    public static final RuleKind<ResourceRange> KIND = new RuleKind<>("resource-range", ResourceRange.class);

    public boolean covers(int number) {
        return from <= number && number <= to;
    }

    public String span() {
        return from == to ? "%02d".formatted(from) : "%02d to %02d".formatted(from, to);
    }

    @Override
    public String describe() {
        return "Ending in %s: %s (%s%s)."
                .formatted(
                        span(),
                        meaning,
                        String.join(", ", kinds),
                        types.isEmpty()
                                ? ""
                                : "; type "
                                        + String.join(
                                                " or ",
                                                types.stream()
                                                        .map(String::valueOf)
                                                        .toList()));
    }
}
