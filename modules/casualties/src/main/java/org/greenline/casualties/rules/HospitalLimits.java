package org.greenline.casualties.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;

/** How long a hospital's word is believed. Without this rule, it stands until the next. */
@RuleGuide(
        name = "How long a hospital's word holds",
        purpose = "Says when an offer of beds or a diversion is too old to warn by.",
        beside = Hospital.class)
public record HospitalLimits(
        @Caption("Minutes for an offer of beds")
        @Help("After this, the offer is shown as old, and nobody is warned by it.")
        int bedsMinutes,

        @Caption("Minutes for a diversion") @Help("For one that the hospital gave no end for.")
        int diversionMinutes)
        implements Rule {
    public static final RuleKind<HospitalLimits> KIND = new RuleKind<>("hospital-limits", HospitalLimits.class);

    public HospitalLimits {
        if (bedsMinutes < 1 || diversionMinutes < 1) {
            throw new BadInput(bedsMinutes < 1 ? "bedsMinutes" : "diversionMinutes", "Give at least 1 minute.");
        }
    }

    @Override
    public String describe() {
        return "An offer of beds holds for %d min, and a diversion with no end for %d min."
                .formatted(bedsMinutes, diversionMinutes);
    }
}
