package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Phrasing;

/** Single words that are read as something else wherever they stand, so that no phrase needs listing twice. */
public record Shorthand(String means, List<String> written) implements Rule {
    public static final RuleKind<Shorthand> KIND = new RuleKind<>("shorthand", Shorthand.class);

    @Override
    public String describe() {
        return "Read " + Phrasing.anyOf(written) + " as “" + means + "”.";
    }
}
