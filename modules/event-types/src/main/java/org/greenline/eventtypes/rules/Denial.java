package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;

/** What is learnt when a caller denies something: "no injuries" says more than silence does. */
@RuleGuide(
        name = "Meaning of a denial",
        purpose = "Establishes a fact when the caller denies another, as in “no injuries”.",
        beside = Pairing.class)
public record Denial(
        @Defines(FactList.class)
        @Picks(value = FactList.class, orNew = true)
        @Help("What the denial tells you. Type a new fact, or pick one.")
        String fact,

        @Caption("When the caller denies") @Picks(FactList.class) @Help("Denying any one of these is enough.")
        List<String> denied)
        implements Rule {
    public static final RuleKind<Denial> KIND = new RuleKind<>("denial", Denial.class);

    @Override
    public String describe() {
        return "Denying " + Phrasing.anyOf(Phrasing.quoted(denied)) + " means “" + fact + "”.";
    }
}
