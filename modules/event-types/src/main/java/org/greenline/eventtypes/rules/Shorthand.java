package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;

/** Single words that are read as something else wherever they stand, so that no phrase needs listing twice. */
@RuleGuide(
        name = "Shorthand",
        purpose = "Reads an abbreviation as its full word, wherever it stands in a call.",
        beside = Cue.class)
public record Shorthand(
        @Help("The words that it is read as.") String means,

        @Caption("Written as") @Help("Single words that call takers type for it, such as “veh”.")
        List<String> written)
        implements Rule {
    public static final RuleKind<Shorthand> KIND = new RuleKind<>("shorthand", Shorthand.class);

    @Override
    public String describe() {
        return "Read " + Phrasing.anyOf(written) + " as “" + means + "”.";
    }
}
