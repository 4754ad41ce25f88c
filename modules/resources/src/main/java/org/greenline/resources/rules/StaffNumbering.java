package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** An agency with a scheme of its own that still uses county numbers for these kinds. */
@RuleGuide(
        name = "County numbers for staff",
        purpose = "Lets an agency with its own scheme keep county numbers for its staff.",
        beside = StationNumbering.class)
public record StaffNumbering(
        @Picks(AgencyCodeList.class) @Help("The agency with a scheme of its own.")
        String agency,

        @Picks(UnitKindList.class) @Help("The kinds of unit that still use county numbers.")
        List<String> kinds)
        implements Rule {
    public static final RuleKind<StaffNumbering> KIND = new RuleKind<>("staff-numbering", StaffNumbering.class);

    @Override
    public String describe() {
        return "%s uses four-digit county numbers for staff only (%s).".formatted(agency, String.join(", ", kinds));
    }
}
