package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;

/** A number as it is said. */
@RuleGuide(
        name = "Number in words",
        purpose = "Reads a spoken number, such as “a dozen”, as its value.",
        beside = UnitOfMeasure.class)
public record NumberWord(
        @Help("The number that the words stand for.") double value,

        @Help("How callers say it.") List<String> words) implements Rule {
    public static final RuleKind<NumberWord> KIND = new RuleKind<>("number-word", NumberWord.class);

    @Override
    public String describe() {
        return "Read " + Phrasing.anyOf(words) + " as " + Phrasing.number(value) + ".";
    }
}
