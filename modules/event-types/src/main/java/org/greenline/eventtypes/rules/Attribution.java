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
 * Finds what a word is said of, so that in "house on fire, car in the driveway" only the house burns. It is applied
 * after every {@link Pairing}, which can therefore take a landmark or a bystander out of the running.
 */
@RuleGuide(
        name = "What a word is said of",
        purpose = "Gives a word such as “fire” to the nearest thing that it can be said of.",
        beside = Pairing.class)
public record Attribution(
        @Caption("The word") @Picks(FactList.class) @Help("The facts whose words are said of something.")
        List<String> said,

        @Caption("Words between, at most")
        @Help("How far from the word the thing may stand. A thing before the word is preferred to one after it.")
        int within,

        @Help("What it can be said of. Of two that are equally near, the one listed first is taken.")
        List<Subject> subjects)
        implements Rule {

    public static final RuleKind<Attribution> KIND = new RuleKind<>("attribution", Attribution.class);

    public record Subject(
            @Caption("Said of") @Picks(FactList.class) @Help("Any one of these facts.")
            List<String> things,

            @Caption("It means")
            @Defines(FactList.class)
            @Picks(value = FactList.class, orNew = true)
            @Help("What the word means when it is said of one of them.")
            String fact) {}

    @Override
    public String describe() {
        List<String> meanings = subjects.stream()
                .map(it -> "of " + Phrasing.anyOf(Phrasing.quoted(it.things())) + " it means “" + it.fact() + "”")
                .toList();
        return "%s is said of the nearest thing within %d words: %s."
                .formatted(Phrasing.anyOf(Phrasing.quoted(said)), within, String.join("; ", meanings));
    }
}
