package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** How a member of a company other than its officer is called. */
@RuleGuide(
        name = "Crew member's call sign",
        purpose = "Says how a member of a company other than its officer is called.")
public record CrewPosition(
        @Help("The word for the position on the air, such as Pump.")
        String word,

        @Help("Other ways in which people write or say it.") List<String> variants,

        @Help("Who it is, such as “driver/operator”.") String position,

        @Picks(UnitWordList.class) @Help("The word of the company that has this position.")
        String company,

        @Help("Tick if other companies have it too.") boolean anyCompany,

        @Caption("Said after the unit") @Help("Tick for “Truck 1 Entry”. Leave it clear for “Pump 7580”.")
        boolean afterUnit,

        @Caption("A letter may follow") @Help("Tick if a letter after the number tells several apart.")
        boolean lettered)
        implements Rule {
    public static final RuleKind<CrewPosition> KIND = new RuleKind<>("crew-position", CrewPosition.class);

    @Override
    public String describe() {
        return "“%s”%s %s means the %s%s.%s"
                .formatted(
                        word,
                        variants.isEmpty() ? "" : " (or " + String.join(", ", variants) + ")",
                        afterUnit ? "after “" + company + "” and its number" : "in place of “" + company + "”",
                        position,
                        anyCompany ? " of any company" : "",
                        lettered ? " A letter after the number tells several apart." : "");
    }
}
