package org.greenline.escalation.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.BadInput;

/**
 * What strike teams and task forces have in common.
 *
 * @param area the operational area's code, with which a team's designator starts
 * @param noticeMinutes how long before its reporting time a planned team comes due
 */
public record Teams(String leaderKind, String area, int firstNumber, int lastNumber, int noticeMinutes)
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
