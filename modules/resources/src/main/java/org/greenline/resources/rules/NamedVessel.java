package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** A vessel that goes by a word and its name, with no number. */
@RuleGuide(name = "Named vessel", purpose = "Lets a vessel go by a word and its name, with no number.")
public record NamedVessel(
        @Help("The word before the name, such as Fireboat.") String word,

        @Help("What such a vessel is, in a few words.") String meaning,

        @Picks(UnitKindList.class) @Help("Its kind of unit.")
        String kind)
        implements Rule {
    public static final RuleKind<NamedVessel> KIND = new RuleKind<>("named-vessel", NamedVessel.class);

    @Override
    public String describe() {
        return "“%s” and a name means: %s (%s).".formatted(word, meaning, kind);
    }
}
