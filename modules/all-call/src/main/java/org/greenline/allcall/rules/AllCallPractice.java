package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** Ties an act of an all-call to the clause that asks for it, which the act then cites. */
@RuleGuide(name = "All-call practice", purpose = "Makes this the clause that a step of an all-call cites.")
public record AllCallPractice(
        @Help("The step that this clause asks for.") Act act) implements Rule {
    public static final RuleKind<AllCallPractice> KIND = new RuleKind<>("all-call-practice", AllCallPractice.class);

    public enum Act {
        @Caption("Call the closest regions first")
        CALL_REGIONS,
        @Caption("Give staging a manager")
        STAFF_STAGING,
        @Caption("Wait for each agency's answer")
        AGENCY_ANSWERS
    }

    @Override
    public String describe() {
        return switch (act) {
            case CALL_REGIONS -> "Regions are suggested closest first. Once all are called, any available unit can be.";
            case STAFF_STAGING -> "A staging area with no manager is an open task, and does not delay the page.";
            case AGENCY_ANSWERS -> "A unit is only requested until its agency confirms or declines.";
        };
    }
}
