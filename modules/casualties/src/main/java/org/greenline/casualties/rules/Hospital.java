package org.greenline.casualties.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.TypedText;

/** A hospital whose beds and diversion are kept. */
@RuleGuide(
        name = "Hospital",
        purpose = "Names a hospital whose offered beds and diversion are kept.",
        beside = {TriageClass.class, HospitalLimits.class})
public record Hospital(
        @Help("Its full name. If a known place has that name, the nearest hospitals are suggested first.")
        String name,

        @Caption("Other words") @Help("What crews call it. Warnings use the first.")
        List<String> words,

        @Help("Tick if it is only an example.") boolean sample)
        implements Rule {
    public static final RuleKind<Hospital> KIND = new RuleKind<>("hospital", Hospital.class);

    public Hospital {
        TypedText.required("name", "The name", name, 200);
    }

    /** What crews call it. */
    public String spoken() {
        return words.isEmpty() ? name : words.get(0);
    }

    @Override
    public String describe() {
        return "Patients are taken to " + name + CasualtyRules.alsoCalled(words) + "."
                + (sample ? " It is a sample." : "");
    }
}
