package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Phrasing;

/**
 * Turns an amount in a call into one of three facts, and asks for the amount when the call gives none. The number
 * stands only here, so changing it changes the advice, its reasons and the question together.
 *
 * @param id names the question in answers
 */
public record Limit(
        String id,
        double amount,
        String measure,
        String below,
        String exactly,
        String above,
        String question,
        List<String> all,
        List<String> any,
        List<String> unless)
        implements Conditional {
    public static final RuleKind<Limit> KIND = new RuleKind<>("amount-limit", Limit.class);

    public String inWords() {
        return Phrasing.number(amount) + " " + measure;
    }

    public QuestionRule ask() {
        List<QuestionRule.Choice> choices = List.of(
                new QuestionRule.Choice("below", "Less than " + inWords(), List.of(below)),
                new QuestionRule.Choice("exactly", "Exactly " + inWords(), List.of(exactly)),
                new QuestionRule.Choice("above", "More than " + inWords(), List.of(above)));
        return new QuestionRule(id, question, false, all, any, unless, choices);
    }

    @Override
    public String describe() {
        return "The limit is %s. Less is “%s”, just that is “%s”, and more is “%s”. With no amount, ask “%s” %s."
                .formatted(inWords(), below, exactly, above, question, condition());
    }
}
