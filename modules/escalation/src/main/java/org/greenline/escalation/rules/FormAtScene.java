package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** The words that send a team's units straight in, each by itself. */
@RuleGuide(
        name = "Form at scene",
        purpose = "Gives the words that send a team's units straight in, each by itself.",
        beside = Teams.class)
public record FormAtScene(@Help("What the units are told.") String words) implements Rule {

    public static final RuleKind<FormAtScene> KIND = new RuleKind<>("form-at-scene", FormAtScene.class);

    @Override
    public String describe() {
        return "A team that is not to assemble first is told “" + words + "”.";
    }
}
