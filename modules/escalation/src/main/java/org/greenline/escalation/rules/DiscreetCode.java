package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** Words by which a crew asks for law enforcement without the subject understanding. */
public record DiscreetCode(String words, String urgency, String nature) implements Rule {

    public static final RuleKind<DiscreetCode> KIND = new RuleKind<>("discreet-code", DiscreetCode.class);

    @Override
    public String describe() {
        return "“" + words + "” starts law enforcement at " + urgency + " (" + nature
                + "), and only the code is read back.";
    }
}
