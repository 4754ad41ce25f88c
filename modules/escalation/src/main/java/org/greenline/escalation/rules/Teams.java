package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.resources.rules.UnitKindList;

/** What strike teams and task forces have in common. */
@RuleGuide(
        name = "Team leaders and numbers",
        purpose = "Says who leads strike teams and task forces, and how they are numbered.",
        beside = {StrikeTeam.class, TaskForce.class})
public record Teams(
        @Caption("Kind of leader") @Picks(UnitKindList.class) @Help("The kind of unit that leads a team.")
        String leaderKind,

        @Help("The operational area's code, which starts a team's designator, such as XSN.")
        String area,

        @Help("The first number of the centre's block of team numbers.")
        int firstNumber,

        @Help("The last number of the block.") int lastNumber,

        @Caption("Minutes of notice") @Help("How long before its reporting time a planned team comes due.")
        int noticeMinutes)
        implements Rule {

    public static final RuleKind<Teams> KIND = new RuleKind<>("teams", Teams.class);

    public Teams {
        if (firstNumber < 0 || lastNumber < firstNumber || lastNumber > 99_999) {
            throw new BadInput("lastNumber", "The block of team numbers must run upwards, between 0 and 99,999.");
        }
        if (!area.matches("[A-Z]{1,8}")) {
            throw new BadInput("area", "The area's code is one to eight capital letters.");
        }
    }

    @Override
    public String describe() {
        return "A team is led by a unit of kind %s, and numbered from %s%d to %s%d. A planned one comes due %d minutes before it is to report."
                .formatted(leaderKind, area, firstNumber, area, lastNumber, noticeMinutes);
    }
}
