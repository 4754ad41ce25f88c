package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Phrasing;

/** A unit that callers use, and its size in the measure that a {@link Limit} is stated in. */
public record UnitOfMeasure(List<String> words, double size, String measure) implements Rule {
    public static final RuleKind<UnitOfMeasure> KIND = new RuleKind<>("unit-of-measure", UnitOfMeasure.class);

    @Override
    public String describe() {
        return "One " + Phrasing.anyOf(words) + " counts as " + Phrasing.number(size) + " in " + measure + ".";
    }
}
