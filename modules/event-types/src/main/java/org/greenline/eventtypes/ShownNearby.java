package org.greenline.eventtypes;

import java.io.Serializable;
import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/** Open events of the tracked type are shown to whoever takes one of these calls within so many miles. */
public record ShownNearby(EventCode tracked, double miles, List<EventCode> calls) implements Rule, Serializable {
    public static final RuleKind<ShownNearby> KIND = new RuleKind<>("shown-nearby", ShownNearby.class);

    @Override
    public String describe() {
        return "Show open %s events within %s of a call of type %s."
                .formatted(tracked, Phrasing.miles(miles), Phrasing.anyOf(calls));
    }
}
