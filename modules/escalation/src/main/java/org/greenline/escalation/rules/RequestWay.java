package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.schema.escalation.Way;

/** Allows a way of asking that has no table of its own, and gives it the clause to cite. */
@RuleGuide(
        name = "Way of asking",
        purpose = "Allows upgrades, task forces or single resources, and makes this the clause that they cite.")
public record RequestWay(
        @Help("The way of asking that this clause allows.") Way way) implements Rule {

    public static final RuleKind<RequestWay> KIND = new RuleKind<>("request-way", RequestWay.class);

    @Override
    public String describe() {
        return switch (way) {
            case UPGRADE -> "An upgrade changes the type and sends the balance of its run card.";
            case TASK_FORCE -> "A task force can be any mix of units.";
            case SINGLE_RESOURCE -> "Single resources are sent by kind, closest first, or by designator if available.";
            case ALARM -> "Alarms go by their own table.";
            case STRIKE_TEAM -> "Strike teams go by their own table.";
        };
    }
}
