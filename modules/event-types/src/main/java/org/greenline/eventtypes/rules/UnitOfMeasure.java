package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** A unit that callers use, and its size in the measure that a {@link Limit} is stated in. */
@RuleGuide(
        name = "Unit of measure",
        purpose = "Converts a unit that callers use into the measure of an amount limit.",
        beside = Limit.class)
public record UnitOfMeasure(
        @Help("What callers call the unit, such as “quart”.")
        List<String> words,

        @Help("How much one of them is, in the measure below.")
        double size,

        @Defines(MeasureList.class)
        @Picks(value = MeasureList.class, orNew = true)
        @Help("What limits are stated in, such as gallons. Pick one, or type a new one.")
        String measure,

        @Caption("Only before")
        @Picks(FactList.class)
        @Help(
                "Facts of which one must be said next, as “kids” are patients only in “25 kids hurt”. Such counts add up when they stand in a list. Leave it empty to ask for none.")
        List<String> before,

        @Caption("Never before")
        @Picks(FactList.class)
        @Help("Facts that show the number to be something else when said next, as in “85 hurt her hip”.")
        List<String> neverBefore,

        @Caption("Loose, up to")
        @Help(
                "For words such as “down”, which often follow an age or count only some of those concerned. A larger number is ignored, and a small one never settles that a call is under a limit. Leave it empty for exact counts.")
        @Nullable
        Integer looseUpTo)
        implements Rule {
    public static final RuleKind<UnitOfMeasure> KIND = new RuleKind<>("unit-of-measure", UnitOfMeasure.class);

    @Override
    public String describe() {
        return "A number of " + Phrasing.anyOf(Phrasing.quoted(words)) + " counts as "
                + (size == 1 ? "that many " + measure : Phrasing.number(size) + " " + measure + " each")
                + (before.isEmpty() ? "" : ", only before " + Phrasing.anyOf(Phrasing.quoted(before)))
                + (neverBefore.isEmpty() ? "" : ", never before " + Phrasing.anyOf(Phrasing.quoted(neverBefore)))
                + (looseUpTo == null ? "" : ", loosely, and only up to " + looseUpTo)
                + ".";
    }
}
