package org.greenline.eventtypes.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** What the call taker is told when no criterion fits the call. */
@RuleGuide(name = "When no type fits", purpose = "Says what the call taker is told when no criterion fits a call.")
public record NoFit(
        @Caption("Message") @Help("What the call taker sees in place of advice.")
        String text) implements Rule {
    public static final RuleKind<NoFit> KIND = new RuleKind<>("no-fit", NoFit.class);

    @Override
    public String describe() {
        return "When no type fits, say: " + text;
    }
}
