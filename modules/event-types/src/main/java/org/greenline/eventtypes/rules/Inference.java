package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** A fact that follows from others, wherever in the call they were said. */
@RuleGuide(
        name = "Fact that follows",
        purpose = "Concludes a fact from others, wherever in the call they were said.",
        beside = Words.class)
public record Inference(
        @Defines(FactList.class)
        @Picks(value = FactList.class, orNew = true)
        @Help("What is concluded. Type a new fact, or pick one.")
        String fact,

        @Caption("The call has all of") @Picks(FactList.class) @Help("Every one of these facts must hold.")
        List<String> all,

        @Caption("And at least one of")
        @Picks(FactList.class)
        @Help("One of these facts must hold too. Leave it empty to ask for none.")
        List<String> any,

        @Caption("Unless it has any of")
        @Picks(FactList.class)
        @Help("Any one of these facts stops the rule from applying.")
        List<String> unless)
        implements Conditional {
    public static final RuleKind<Inference> KIND = new RuleKind<>("inference", Inference.class);

    @Override
    public String describe() {
        return "Conclude “" + fact + "” " + condition() + ".";
    }
}
