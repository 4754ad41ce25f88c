package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Phrasing;

/** A question for the call taker, open while its condition holds and the call does not already answer it. */
@RuleGuide(
        name = "Question",
        purpose = "Has the call taker ask something whose answer decides between types.",
        beside = Criterion.class)
public record QuestionRule(
        @Caption("Short name")
        @Help("A name that no other question has. Answers are recorded under it, so keep it once it is in use.")
        String id,

        @Caption("Question") @Help("The question as the call taker asks it.")
        String text,

        @Caption("Opening question") @Help("Tick to ask it only while no type fits firmly.")
        boolean opening,

        @Caption("The call has all of") @Picks(FactList.class) @Help("Every one of these facts must hold.")
        List<String> all,

        @Caption("And at least one of")
        @Picks(FactList.class)
        @Help("One of these facts must hold too. Leave it empty to ask for none.")
        List<String> any,

        @Caption("Unless it has any of")
        @Picks(FactList.class)
        @Help("Any one of these facts stops the rule from applying.")
        List<String> unless,

        @Help("From two to nine answers, in the order of their keys.")
        List<Choice> choices)
        implements Conditional {
    public static final RuleKind<QuestionRule> KIND = new RuleKind<>("question", QuestionRule.class);

    private static final int DIGIT_KEYS = 9;

    /** Choosing it establishes its facts, and rules out those that only the other choices establish. */
    public record Choice(
            @Caption("Short name")
            @Help("A name that no other choice of this question has. The answer is recorded under it.")
            String id,

            @Caption("Answer") @Help("The answer as the call taker sees it.")
            String label,

            @Defines(FactList.class)
            @Picks(value = FactList.class, orNew = true)
            @Help("What this answer establishes. It rules out what only the other answers establish.")
            List<String> facts) {}

    public QuestionRule {
        if (choices.size() < 2 || choices.size() > DIGIT_KEYS) {
            throw new BadInput("choices", "A question needs from 2 to 9 choices, so that one key answers it.");
        }
    }

    @Override
    public String describe() {
        List<String> meanings = choices.stream()
                .map(choice -> choice.label() + " [" + choice.id() + "] means "
                        + (choice.facts().isEmpty()
                                ? "none of the others"
                                : Phrasing.allOf(Phrasing.quoted(choice.facts()))))
                .toList();
        return "Ask “%s” %s%s. Choices: %s. The answer is recorded as “%s”."
                .formatted(
                        text,
                        condition(),
                        opening ? ", but only while no type fits firmly" : "",
                        String.join("; ", meanings),
                        id);
    }
}
