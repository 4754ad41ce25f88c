package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.jspecify.annotations.Nullable;

/** Something that the call taker must be told besides the type. */
@RuleGuide(
        name = "Caution",
        purpose = "Tells the call taker something besides the type, when a call has certain facts.",
        beside = Criterion.class)
public record Warning(
        @Caption("The call has all of") @Picks(FactList.class) @Help("Every one of these facts must hold.")
        List<String> all,

        @Caption("And at least one of")
        @Picks(FactList.class)
        @Help("One of these facts must hold too. Leave it empty to ask for none.")
        List<String> any,

        @Caption("Unless it has any of")
        @Picks(FactList.class)
        @Help("Any one of these facts stops the rule from applying.")
        List<String> unless,

        @Help("Leave it unset for a caution that holds all year.") @Nullable
        Season season,

        @Caption("Caution") @Help("What the call taker is told.")
        String text)
        implements Conditional {
    public static final RuleKind<Warning> KIND = new RuleKind<>("caution", Warning.class);

    @Override
    public String describe() {
        return "Caution the call taker " + condition() + ": " + text + Season.describe(season);
    }
}
