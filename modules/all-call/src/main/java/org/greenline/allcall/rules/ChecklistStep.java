package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** Something that the centre does after each all-call. It stays on the board until it is ticked off. */
public record ChecklistStep(String wording) implements Rule {
    public static final RuleKind<ChecklistStep> KIND = new RuleKind<>("all-call-step", ChecklistStep.class);

    @Override
    public String describe() {
        return "Checklist: " + wording;
    }
}
