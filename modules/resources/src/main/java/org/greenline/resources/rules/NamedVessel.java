package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** A vessel that goes by a word and its name, with no number. */
public record NamedVessel(String word, String meaning, String kind) implements Rule {
    public static final RuleKind<NamedVessel> KIND = new RuleKind<>("named-vessel", NamedVessel.class);

    @Override
    public String describe() {
        return "“%s” and a name: %s (%s).".formatted(word, meaning, kind);
    }
}
