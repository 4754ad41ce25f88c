package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** Something that the centre does after each all-call. It stays on the board until it is ticked off. */
@RuleGuide(
        name = "All-call checklist step",
        purpose = "Adds something that the centre must tick off after each all-call.")
public record ChecklistStep(
        @Caption("Step") @Help("What must be done, as the checklist shows it.")
        String wording) implements Rule {
    public static final RuleKind<ChecklistStep> KIND = new RuleKind<>("all-call-step", ChecklistStep.class);

    @Override
    public String describe() {
        return "After an all-call, the checklist says: " + wording;
    }
}
