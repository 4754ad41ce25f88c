package org.greenline.escalation.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.incidents.cards.Need;

/** A task force that can be asked for by name, not counting its leader. */
@RuleGuide(
        name = "Named task force",
        purpose = "Says which units make up a task force that can be asked for by name.",
        beside = {Teams.class, RequestWay.class})
public record TaskForce(
        @Help("What it is asked for as.") String name,

        @Help("Its units, not counting the leader.") List<Need> needs) implements Rule {

    public static final RuleKind<TaskForce> KIND = new RuleKind<>("task-force", TaskForce.class);

    @Override
    public String describe() {
        return "The task force “" + name + "” is " + Need.inWords(needs) + ", and a leader.";
    }
}
