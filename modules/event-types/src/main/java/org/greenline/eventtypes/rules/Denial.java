package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Phrasing;

/** What is learnt when a caller denies something: "no injuries" says more than silence does. */
public record Denial(String fact, List<String> denied) implements Rule {
    public static final RuleKind<Denial> KIND = new RuleKind<>("denial", Denial.class);

    @Override
    public String describe() {
        return "Denying " + Phrasing.anyOf(Phrasing.quoted(denied)) + " means “" + fact + "”.";
    }
}
