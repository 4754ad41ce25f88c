package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Phrasing;

/**
 * A question for the call taker, open while its condition holds and the call does not already answer it.
 *
 * @param opening asked only while no type fits firmly
 */
public record QuestionRule(
        String id,
        String text,
        boolean opening,
        List<String> all,
        List<String> any,
        List<String> unless,
        List<Choice> choices)
        implements Conditional {
    public static final RuleKind<QuestionRule> KIND = new RuleKind<>("question", QuestionRule.class);

    private static final int DIGIT_KEYS = 9;

    /** Choosing it establishes its facts, and rules out those that only the other choices establish. */
    public record Choice(String id, String label, List<String> facts) {}

    public QuestionRule {
        if (choices.size() < 2 || choices.size() > DIGIT_KEYS) {
            throw new BadInput("choices", "A question needs from 2 to 9 choices, so that one key answers it.");
        }
    }

    @Override
    public String describe() {
        List<String> meanings = choices.stream()
                .map(choice -> choice.label() + " (" + Phrasing.allOf(Phrasing.quoted(choice.facts())) + ")")
                .toList();
        return "Ask “%s” %s%s. Choices: %s."
                .formatted(text, condition(), opening ? " that no type fits firmly" : "", String.join("; ", meanings));
    }
}
