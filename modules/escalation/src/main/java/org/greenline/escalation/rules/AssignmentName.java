package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;

/** What the field calls an assignment when it asks for an upgrade. */
@RuleGuide(
        name = "Name of an assignment",
        purpose = "Says which run card the field means when it asks for an upgrade by name.",
        beside = RequestWay.class)
public record AssignmentName(
        @Help("What crews call the assignment, such as “structure”.")
        String name,

        @Help("The type whose run card it is.") EventCode type)
        implements Rule {

    public static final RuleKind<AssignmentName> KIND = new RuleKind<>("assignment-name", AssignmentName.class);

    @Override
    public String describe() {
        return "The " + name + " assignment is the run card of " + type + ".";
    }
}
