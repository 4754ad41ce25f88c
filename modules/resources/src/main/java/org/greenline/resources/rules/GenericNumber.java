package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** An officer may go by one of these words and the agency's number alone, whoever is on duty. */
@RuleGuide(
        name = "Officer on duty",
        purpose = "Lets an officer go by a word and the agency's number alone.",
        beside = ResourceRange.class)
public record GenericNumber(
        @Picks(UnitWordList.class) @Help("The words that may be used so.")
        List<String> words,

        @Caption("Not for") @Picks(AgencyCodeList.class) @Help("Agencies that do not do this.")
        List<String> exceptAgencies)
        implements Rule {
    public static final RuleKind<GenericNumber> KIND = new RuleKind<>("generic-number", GenericNumber.class);

    @Override
    public String describe() {
        return "%s may be followed by the agency’s number alone.".formatted(String.join(" or ", words))
                + (exceptAgencies.isEmpty() ? "" : " Not for " + String.join(", ", exceptAgencies) + ".");
    }
}
