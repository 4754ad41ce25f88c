package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** Words by which a crew asks for law enforcement without the subject understanding. */
@RuleGuide(
        name = "Discreet code",
        purpose = "Gives words by which a crew asks for law enforcement without the subject knowing.",
        beside = LawEnforcement.class)
public record DiscreetCode(
        @Help("What the crew says.") String words,

        @Picks(UrgencyList.class) @Help("How urgently law enforcement is started.")
        String urgency,

        @Help("The nature of the request, as it is recorded.")
        String nature)
        implements Rule {

    public static final RuleKind<DiscreetCode> KIND = new RuleKind<>("discreet-code", DiscreetCode.class);

    @Override
    public String describe() {
        return "“" + words + "” starts law enforcement at " + urgency + " (" + nature
                + "), and only the code is read back.";
    }
}
