package org.greenline.eventtypes;

import java.io.Serializable;
import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/** Open events of the tracked type are shown to whoever takes one of these calls within so many miles. */
@RuleGuide(
        name = "Nearby events to show",
        purpose = "Shows a call taker the open events, such as control burns, that may explain a call.",
        beside = RepeatedReports.class)
public record ShownNearby(
        @Caption("Type to show") @Help("The type of the open events that are shown.")
        EventCode tracked,

        @Help("How far from the call they may be.") double miles,

        @Caption("On calls of type") @Help("The calls on which they are shown.")
        List<EventCode> calls)
        implements Rule, Serializable {
    public static final RuleKind<ShownNearby> KIND = new RuleKind<>("shown-nearby", ShownNearby.class);

    @Override
    public String describe() {
        return "Show open %s events within %s of a call of type %s."
                .formatted(tracked, Phrasing.miles(miles), Phrasing.anyOf(calls));
    }
}
