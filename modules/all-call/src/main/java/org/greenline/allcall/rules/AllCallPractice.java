package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** Ties an act of an all-call to the clause that asks for it, which the act then cites. */
public record AllCallPractice(Act act) implements Rule {
    public static final RuleKind<AllCallPractice> KIND = new RuleKind<>("all-call-practice", AllCallPractice.class);

    public enum Act {
        CALL_REGIONS,
        STAFF_STAGING,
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
