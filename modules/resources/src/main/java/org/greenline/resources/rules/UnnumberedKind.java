package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** A kind of unit whose providers the manual lists, but to which it gives no identifiers. */
@RuleGuide(
        name = "Units with no identifiers",
        purpose = "Lists the providers of a kind of unit that the manual does not number.")
public record UnnumberedKind(
        @Picks(UnitKindList.class) @Help("The kind of unit.")
        String kind,

        @Help("The names of those who provide it.") List<String> providers)
        implements Rule {
    public static final RuleKind<UnnumberedKind> KIND = new RuleKind<>("unnumbered-kind", UnnumberedKind.class);

    @Override
    public String describe() {
        return "%s units have no identifiers in the manual. They come from %s."
                .formatted(kind, String.join(", ", providers));
    }
}
