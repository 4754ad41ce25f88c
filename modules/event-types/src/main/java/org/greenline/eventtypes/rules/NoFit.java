package org.greenline.eventtypes.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** What the call taker is told when no criterion fits the call. */
public record NoFit(String text) implements Rule {
    public static final RuleKind<NoFit> KIND = new RuleKind<>("no-fit", NoFit.class);

    @Override
    public String describe() {
        return "When no type fits, say: " + text;
    }
}
