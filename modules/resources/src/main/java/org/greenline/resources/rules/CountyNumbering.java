package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** Four digits: two for the agency and two for the type of resource. */
@RuleGuide(
        name = "County numbering",
        purpose = "Reads four digits as two for the agency and two for the type of resource.",
        beside = ResourceRange.class)
public record CountyNumbering(
        @Caption("Not for") @Picks(AgencyCodeList.class) @Help("Agencies whose apparatus follows a scheme of its own.")
        List<String> exceptAgencies)
        implements Rule {
    public static final RuleKind<CountyNumbering> KIND = new RuleKind<>("county-numbering", CountyNumbering.class);

    @Override
    public String describe() {
        return "A county number has four digits: two for the agency, then two for the type of resource."
                + (exceptAgencies.isEmpty() ? "" : " Not for " + String.join(", ", exceptAgencies) + ".");
    }
}
