package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;

/** Lets a supervisor move the surge to an event of its own, of this type. */
@RuleGuide(
        name = "Staging event",
        purpose = "Lets a supervisor move a surge of units to an event of its own.",
        beside = StagingSite.class)
public record StagingEvent(@Help("The type of that event.") EventCode eventType) implements Rule {
    public static final RuleKind<StagingEvent> KIND = new RuleKind<>("staging-event", StagingEvent.class);

    @Override
    public String describe() {
        return "A supervisor may move the surge to a " + eventType + " event with its own control channel.";
    }
}
