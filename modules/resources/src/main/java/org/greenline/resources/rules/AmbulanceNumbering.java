package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** An ambulance is one of these words, which gives its level of care, and a number from a block. */
@RuleGuide(
        name = "Ambulance numbering",
        purpose = "Says which words go before an ambulance's number.",
        beside = AmbulanceBlock.class)
public record AmbulanceNumbering(
        @Picks(UnitWordList.class) @Help("The words that an ambulance's identifier may start with.")
        List<String> words) implements Rule {
    public static final RuleKind<AmbulanceNumbering> KIND =
            new RuleKind<>("ambulance-numbering", AmbulanceNumbering.class);

    @Override
    public String describe() {
        return "An ambulance is %s, then a number from its provider’s block.".formatted(String.join(" or ", words));
    }
}
