package org.greenline.escalation.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;

/** Types that can go to further alarms, and the run card that each alarm repeats. */
public record Alarms(List<EventCode> types, EventCode repeats, int most) implements Rule {

    public static final RuleKind<Alarms> KIND = new RuleKind<>("alarms", Alarms.class);

    @Override
    public String describe() {
        return types.stream().map(EventCode::text).collect(joining(", ")) + ": up to " + most
                + " alarms, each repeating the run card of " + repeats + ".";
    }
}
