package org.greenline.escalation.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;

/** Types that can go to further alarms, and the run card that each alarm repeats. */
@RuleGuide(
        name = "Further alarms",
        purpose = "Says which types can go to further alarms, and what each alarm sends.",
        beside = AlarmExtra.class)
public record Alarms(
        @Help("The event types that can go to further alarms.")
        List<EventCode> types,

        @Caption("Repeats the card of")
        @Help(
                "Each alarm sends this type's run card again, or as many of a kind as were first dispatched if that is more.")
        EventCode repeats,

        @Caption("Highest alarm") @Help("The last alarm that can be struck.")
        int most)
        implements Rule {

    public static final RuleKind<Alarms> KIND = new RuleKind<>("alarms", Alarms.class);

    @Override
    public String describe() {
        return types.stream().map(EventCode::text).collect(joining(", ")) + " can go up to " + most
                + " alarms, each repeating the run card of " + repeats
                + ", or the first dispatch where that had more of a kind.";
    }
}
