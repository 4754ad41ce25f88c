package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/**
 * One row of the decision table. A type ranks by the weightiest of its rows that fit the call, and the advice cites
 * the clause that holds that row.
 *
 * @param givesWayTo types that rank above it whenever they fit, whatever the weights
 */
public record Criterion(
        EventCode type,
        int weight,
        List<String> all,
        List<String> any,
        List<String> unless,
        @Nullable Season season,
        String reason,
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
                .formatted(type, weight, condition(), Season.describe(season),
                        givesWayTo.isEmpty() ? "" : " It gives way to " + Phrasing.allOf(givesWayTo.stream().map(EventCode::text).toList()) + ".", reason);
    }
}
