package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** The numbers of one ambulance provider. */
@RuleGuide(
        name = "Ambulance provider's numbers",
        purpose = "Gives a run of ambulance numbers to one provider.",
        beside = AmbulanceNumbering.class)
public record AmbulanceBlock(
        @Defines(value = AgencyCodeList.class, meaning = "provider")
        @Picks(value = AgencyCodeList.class, orNew = true)
        @Help("The provider's code in the fleet. Pick one, or type a new one.")
        String agency,

        @Help("The provider's full name.") String provider,

        @Help("The first number of the run.") int from,

        @Help("The last number of the run.") int to,

        @Caption("First digit is the zone") @Help("Tick if the first digit names the fire zone.")
        boolean firstDigitIsZone)
        implements Rule {
    public static final RuleKind<AmbulanceBlock> KIND = new RuleKind<>("ambulance-block", AmbulanceBlock.class);

    public boolean covers(int number) {
        return from <= number && number <= to;
    }

    @Override
    public String describe() {
        return "Ambulances %d to %d belong to %s (%s); the first digit %s the fire zone."
                .formatted(from, to, provider, agency, firstDigitIsZone ? "is" : "is not");
    }
}
