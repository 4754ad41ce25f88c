package org.greenline.casualties.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.TypedText;

/** A class that patients are counted in. The manual lists them gravest first. */
@RuleGuide(
        name = "Triage class",
        purpose = "Names a class that patients are counted in. List the gravest first.",
        beside = Hospital.class)
public record TriageClass(
        @Help("As it is said after a number, such as “immediate”. A report's item with this label is counted in it.")
        String name,

        @Caption("Other words") @Help("Such as the colour of its tag.")
        List<String> words,

        @Help("Tick if its patients are counted apart, and wait for no ambulance and no bed.")
        boolean dead)
        implements Rule {
    public static final RuleKind<TriageClass> KIND = new RuleKind<>("triage-class", TriageClass.class);

    public TriageClass {
        TypedText.required("name", "The name", name, 40);
    }

    @Override
    public String describe() {
        return "Patients are counted as “" + name + "”" + CasualtyRules.alsoCalled(words) + "."
                + (dead ? " They are dead, and wait for no ambulance." : "");
    }
}
