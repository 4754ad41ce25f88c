package org.greenline.incidents.organisation;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;
import org.greenline.kernel.TypedText;

/** A usual division or group, so that two ways of saying it do not make two. */
@RuleGuide(name = "Division or group", purpose = "Names a usual division or group, and the other words that mean it.")
public record DivisionName(
        @Help("A division's name alone, such as “A”, or a group's in full, such as “Vent Group”.")
        String name,

        @Help("What else may be typed for it, such as “alpha” or “ventilation”.")
        List<String> words)
        implements Rule {

    public static final RuleKind<DivisionName> KIND = new RuleKind<>("division", DivisionName.class);

    public DivisionName {
        TypedText.required("name", "The name", name, Divisions.LONGEST);
    }

    @Override
    public String describe() {
        return Divisions.title(name)
                + (words.isEmpty() ? "." : ", also typed " + Phrasing.anyOf(Phrasing.quoted(words)) + ".");
    }
}
