package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** The name on the air of someone in the centre. */
@RuleGuide(name = "Title on the air", purpose = "Gives the radio name of someone in the centre.")
public record RadioTitle(
        @Help("The title as it is said, such as Control.") String word,

        @Help("Who answers to it.") String meaning,

        @Caption("A channel's number follows") @Help("Tick if it is said with the number of a channel.")
        boolean channelFollows)
        implements Rule {
    public static final RuleKind<RadioTitle> KIND = new RuleKind<>("radio-title", RadioTitle.class);

    @Override
    public String describe() {
        return "“%s”%s means: %s.".formatted(word, channelFollows ? " and the channel’s number" : "", meaning);
    }
}
