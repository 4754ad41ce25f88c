package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** The word before a unit's number. */
@RuleGuide(
        name = "Word before a number",
        purpose = "Says what a word such as “Engine” means in an identifier, and how it is written.",
        beside = UnitKind.class)
public record UnitWord(
        @Defines(UnitWordList.class) @Help("The word as it is said on the air.")
        String word,

        @Caption("Written as") @Help("The letters that stand for it on the board, such as E.")
        String prefix,

        @Help("Other ways in which people write or say it.") List<String> variants,

        @Help("What a unit with this word is, in a few words.")
        String meaning,

        @Picks(UnitKindList.class) @Help("The kinds of unit that go by it, the usual one first.")
        List<String> kinds)
        implements Rule {
    public static final RuleKind<UnitWord> KIND = new RuleKind<>("unit-word", UnitWord.class);

    @Override
    public String describe() {
        return "“%s”, written %s%s, means: %s (%s)."
                .formatted(
                        word,
                        prefix,
                        variants.isEmpty() ? "" : " and also heard as " + String.join(", ", variants),
                        meaning,
                        String.join(", ", kinds));
    }
}
