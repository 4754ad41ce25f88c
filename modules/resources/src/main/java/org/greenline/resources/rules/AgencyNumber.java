package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.jspecify.annotations.Nullable;

/** A row of the county's agency table. An agency may have several. */
@RuleGuide(
        name = "Agency's number",
        purpose = "Adds an agency to the county's table, with the digits that its units start with.",
        beside = CountyNumbering.class)
public record AgencyNumber(
        @Help("What its units' numbers start with: two digits, sometimes after a letter.")
        String number,

        @Defines(value = AgencyCodeList.class, meaning = "name")
        @Picks(value = AgencyCodeList.class, orNew = true)
        @Help("Its OES MACS id, which is also its code in the fleet. Pick one, or type a new one.")
        String agency,

        @Caption("Has no MACS id") @Help("Tick if the code above is only the fleet's.")
        boolean noMacsId,

        @Help("The agency's full name.") String name,

        @Help("Give a station's number only if the digits belong to that one station.") @Nullable
        Integer station)
        implements Rule {
    public static final RuleKind<AgencyNumber> KIND = new RuleKind<>("agency-number", AgencyNumber.class);

    public String nameWithStation() {
        return station == null ? name : name + ", station " + station;
    }

    @Override
    public String describe() {
        return "%s is %s (%s)."
                .formatted(number, nameWithStation(), noMacsId ? "no MACS id; " + agency + " in the fleet" : agency);
    }
}
