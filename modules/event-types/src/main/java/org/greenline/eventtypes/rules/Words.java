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

/**
 * What callers and call takers say for a fact. Where phrases overlap in a call, the longest is the one heard, so "fire
 * alarm" is no fire.
 */
@RuleGuide(
        name = "Callers' words",
        purpose = "Lists what callers say for a fact, which criteria can then use.",
        beside = {Criterion.class, TypeEntry.class})
public record Words(
        @Defines(FactList.class)
        @Picks(value = FactList.class, orNew = true)
        @Help(
                "A plain phrase for what the words tell you, such as “a vehicle on fire”. Type a new one, or pick one to give it more words.")
        String fact,

        @Caption("Also establishes")
        @Defines(FactList.class)
        @Picks(value = FactList.class, orNew = true)
        @Help("Broader facts that the same words establish.")
        List<String> also,

        @Help("What callers say. Where phrases overlap in a call, the longest is the one heard.")
        List<String> phrases,

        @Caption("Word endings")
        @Help("Any unknown word with one of these endings counts too, as “itis” does for a diagnosis.")
        List<String> endings)
        implements Rule {
    public static final RuleKind<Words> KIND = new RuleKind<>("call-words", Words.class);

    @Override
    public String describe() {
        return "These words mean “" + fact + "”"
                + (also.isEmpty() ? "" : " (and so " + Phrasing.allOf(Phrasing.quoted(also)) + ")")
                + ": " + String.join(", ", phrases)
                + (endings.isEmpty()
                        ? ""
                        : (phrases.isEmpty() ? "" : "; ") + "any word ending in " + Phrasing.anyOf(endings))
                + ".";
    }
}
