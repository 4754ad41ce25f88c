package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Explained;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/**
 * One row of the decision table. A type ranks by its {@linkplain GravityLevel gravity} and then by the weightiest of
 * its rows that fit the call. The advice cites the clause that holds that row.
 */
@RuleGuide(
        name = "Criterion",
        purpose = "Advises an event type when a call has certain facts.",
        beside = {TypeEntry.class, Words.class})
public record Criterion(
        @Help("The event type to advise.") EventCode type,

        @Explained(WeightScale.class)
        @Help(
                "The highest weight that fits is advised first. Under 30 is only a guess. From 50 the caller has said it outright, and a graver type then leads a lesser one whatever the weights.")
        int weight,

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

        @Help("Leave it unset for a rule that holds all year.") @Nullable
        Season season,

        @Help("Why the type fits, in a few words. The call taker sees it beside the advice.")
        String reason,

        @Help("Types that are advised ahead of this one whenever they fit firmly, whatever the weights.")
        List<EventCode> givesWayTo)
        implements Conditional {
    public static final RuleKind<Criterion> KIND = new RuleKind<>("criterion", Criterion.class);

    /** A row lighter than this is only a guess, and the call taker is still asked what the call is about. */
    public static final int FIRM = 30;

    /** From this weight on, a row rests on what the caller has said outright, not on what may prove true. */
    public static final int STATED = 50;

    @Override
    public String describe() {
        return "Advise %s (weight %d) %s.%s%s Reason: %s."
                .formatted(
                        type,
                        weight,
                        condition(),
                        Season.describe(season),
                        givesWayTo.isEmpty()
                                ? ""
                                : " It gives way to "
                                        + Phrasing.allOf(givesWayTo.stream()
                                                .map(EventCode::text)
                                                .toList()) + ".",
                        reason);
    }
}
