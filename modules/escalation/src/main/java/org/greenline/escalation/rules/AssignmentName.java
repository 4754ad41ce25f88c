package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;

/** What the field calls an assignment when it asks for an upgrade. */
public record AssignmentName(String name, EventCode type) implements Rule {

    public static final RuleKind<AssignmentName> KIND = new RuleKind<>("assignment-name", AssignmentName.class);

    @Override
    public String describe() {
        return "The " + name + " assignment is the run card of " + type + ".";
    }
}
