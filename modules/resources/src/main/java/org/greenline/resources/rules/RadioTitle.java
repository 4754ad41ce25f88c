package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * The name on the air of someone in the centre.
 *
 * @param channelFollows whether the number of a channel comes after it
 */
public record RadioTitle(String word, String meaning, boolean channelFollows) implements Rule {
    public static final RuleKind<RadioTitle> KIND = new RuleKind<>("radio-title", RadioTitle.class);

    @Override
    public String describe() {
        return "“%s”%s: %s.".formatted(word, channelFollows ? " and the channel’s number" : "", meaning);
    }
}
