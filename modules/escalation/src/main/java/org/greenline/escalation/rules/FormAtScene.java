package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** The words that send a team's units straight in, each by itself. */
public record FormAtScene(String words) implements Rule {

    public static final RuleKind<FormAtScene> KIND = new RuleKind<>("form-at-scene", FormAtScene.class);

    @Override
    public String describe() {
        return "A team that is not to assemble first is told “" + words + "”.";
    }
}
