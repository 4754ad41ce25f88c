package org.greenline.escalation.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.incidents.cards.Need;

/** A task force that can be asked for by name, not counting its leader. */
public record TaskForce(String name, List<Need> needs) implements Rule {

    public static final RuleKind<TaskForce> KIND = new RuleKind<>("task-force", TaskForce.class);

    @Override
    public String describe() {
        return "The task force “" + name + "” is " + Need.inWords(needs) + ", and a leader.";
    }
}
