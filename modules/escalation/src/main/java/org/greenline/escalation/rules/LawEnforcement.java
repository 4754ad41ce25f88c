package org.greenline.escalation.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** How law enforcement is asked for. */
@RuleGuide(
        name = "Request for law enforcement",
        purpose = "Lists the urgencies and natures that a request for law enforcement offers.",
        beside = DiscreetCode.class)
public record LawEnforcement(
        @Defines(UrgencyList.class) @Help("The urgencies to choose from, such as “Code 3”.")
        List<String> urgencies,

        @Help("The natures that are offered. A dispatcher can type any other.")
        List<String> natures)
        implements Rule {

    public static final RuleKind<LawEnforcement> KIND = new RuleKind<>("law-enforcement", LawEnforcement.class);

    @Override
    public String describe() {
        return "A request for law enforcement gives its urgency (" + String.join(" or ", urgencies)
                + ") and its nature, such as " + String.join(", ", natures) + ".";
    }
}
