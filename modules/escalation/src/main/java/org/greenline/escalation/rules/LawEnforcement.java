package org.greenline.escalation.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * How law enforcement is asked for.
 *
 * @param natures those that are offered; any other can be typed
 */
public record LawEnforcement(List<String> urgencies, List<String> natures) implements Rule {

    public static final RuleKind<LawEnforcement> KIND = new RuleKind<>("law-enforcement", LawEnforcement.class);

    @Override
    public String describe() {
        return "A request for law enforcement gives its urgency (" + String.join(" or ", urgencies)
                + ") and its nature, such as " + String.join(", ", natures) + ".";
    }
}
