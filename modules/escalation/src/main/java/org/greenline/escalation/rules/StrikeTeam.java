package org.greenline.escalation.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.BadInput;

/** A FIRESCOPE strike team type, not counting its leader. */
@RuleGuide(name = "Strike team", purpose = "Says which units make up a type of strike team.", beside = Teams.class)
public record StrikeTeam(
        @Help("The team's FIRESCOPE type: one or two capital letters.")
        String letter,

        @Help("What the team is called, such as “Type 3 engines”.")
        String name,

        @Help("Its units, not counting the leader.") List<Need> needs)
        implements Rule {

    public static final RuleKind<StrikeTeam> KIND = new RuleKind<>("strike-team", StrikeTeam.class);

    public StrikeTeam {
        if (!letter.matches("[A-Z]{1,2}")) {
            throw new BadInput("letter", "A strike team's type is one or two capital letters.");
        }
    }

    @Override
    public String describe() {
        return "Strike team " + letter + " (" + name + ") is " + Need.inWords(needs) + ", and a leader.";
    }
}
