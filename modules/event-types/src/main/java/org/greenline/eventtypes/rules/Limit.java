package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;

/**
 * Turns an amount in a call into one of three facts, and asks for the amount when the call gives none. The number
 * stands only here, so changing it changes the advice, its reasons and the question together.
 */
@RuleGuide(
        name = "Amount limit",
        purpose = "Turns an amount in a call into a fact, and asks for the amount if none is given.",
        beside = UnitOfMeasure.class)
public record Limit(
        @Caption("Short name")
        @Help("A name that no other question has. Answers are recorded under it, so keep it once it is in use.")
        String id,

        @Help("The number that divides less from more.") double amount,

        @Picks(MeasureList.class) @Help("What the amount is counted in.")
        String measure,

        @Caption("Fact for less") @Defines(FactList.class) @Help("The fact that a smaller amount establishes.")
        String below,

        @Caption("Fact for just that") @Defines(FactList.class) @Help("The fact that exactly this amount establishes.")
        String exactly,

        @Caption("Fact for more") @Defines(FactList.class) @Help("The fact that a larger amount establishes.")
        String above,

        @Help("What the call taker asks when the call gives no amount.")
        String question,

        @Caption("The call has all of") @Picks(FactList.class) @Help("Every one of these facts must hold.")
        List<String> all,

        @Caption("And at least one of")
        @Picks(FactList.class)
        @Help("One of these facts must hold too. Leave it empty to ask for none.")
        List<String> any,

        @Caption("Unless it has any of")
        @Picks(FactList.class)
        @Help("Any one of these facts stops the rule from applying.")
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
        return "The limit is %s. Less is “%s”, just that is “%s”, and more is “%s”. With no amount, ask “%s” %s. The answer is recorded as “%s”."
                .formatted(inWords(), below, exactly, above, question, condition(), id);
    }
}
