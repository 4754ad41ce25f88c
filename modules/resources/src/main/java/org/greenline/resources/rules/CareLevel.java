package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.schema.resources.Care;

/** The words for a level of care. */
@RuleGuide(
        name = "Level of care",
        purpose = "Gives the words for advanced or basic life support.",
        beside = AmbulanceNumbering.class)
public record CareLevel(
        @Help("Basic is BLS, and advanced is ALS.") Care level,

        @Picks(UnitKindList.class) @Help("The kind of unit that goes when this level is asked for.")
        String kind,

        @Picks(UnitWordList.class)
        @Help("A unit of that kind gives this level if its designator has one of these words.")
        List<String> unitWords,

        @Caption("Also asked for as") @Help("Other words that ask for this level, in the singular.")
        List<String> requestWords)
        implements Rule {
    public static final RuleKind<CareLevel> KIND = new RuleKind<>("care-level", CareLevel.class);

    @Override
    public String describe() {
        return "%s is a level of care of %s.".formatted(level.label(), kind)
                + (unitWords.isEmpty() ? "" : " A unit called " + String.join(" or ", unitWords) + " gives it.")
                + (requestWords.isEmpty() ? "" : " It is also asked for as " + String.join(", ", requestWords) + ".");
    }
}
