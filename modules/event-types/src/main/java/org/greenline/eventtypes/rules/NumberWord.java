package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Phrasing;

/** A number as it is said. */
public record NumberWord(double value, List<String> words) implements Rule {
    public static final RuleKind<NumberWord> KIND = new RuleKind<>("number-word", NumberWord.class);

    @Override
    public String describe() {
        return "Read " + Phrasing.anyOf(words) + " as " + Phrasing.number(value) + ".";
    }
}
