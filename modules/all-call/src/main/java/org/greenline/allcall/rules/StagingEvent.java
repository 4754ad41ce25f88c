package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;

/** Lets a supervisor move the surge to an event of its own, of this type. */
public record StagingEvent(EventCode eventType) implements Rule {
    public static final RuleKind<StagingEvent> KIND = new RuleKind<>("staging-event", StagingEvent.class);

    @Override
    public String describe() {
        return "A supervisor may move the surge to a " + eventType + " event with its own control channel.";
    }
}
