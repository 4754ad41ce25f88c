package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** Four digits whose last two are a plain unit number, so that only the word tells the type of resource. */
@RuleGuide(
        name = "Statewide numbering",
        purpose = "Names the agencies whose last two digits are a plain unit number.",
        beside = CountyNumbering.class)
public record StatewideNumbering(
        @Picks(AgencyCodeList.class) @Help("For these, only the word tells the type of resource.")
        List<String> agencies)
        implements Rule {
    public static final RuleKind<StatewideNumbering> KIND =
            new RuleKind<>("statewide-numbering", StatewideNumbering.class);

    @Override
    public String describe() {
        return "For %s, the word gives the type and the last two digits are a plain unit number."
                .formatted(String.join(", ", agencies));
    }
}
