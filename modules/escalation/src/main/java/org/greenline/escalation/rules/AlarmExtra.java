package org.greenline.escalation.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.EventCode;

/** What one alarm of an assignment adds to the repeated run card. */
@RuleGuide(
        name = "Extra units on an alarm",
        purpose = "Adds units to one alarm, beyond the repeated run card.",
        beside = Alarms.class)
public record AlarmExtra(
        @Help("The type whose run card the alarms repeat.") EventCode assignment,

        @Caption("Alarm") @Help("Which alarm adds them: 2 for the second.")
        int level,

        @Help("The units that are added.") List<Need> needs)
        implements Rule {

    public static final RuleKind<AlarmExtra> KIND = new RuleKind<>("alarm-extra", AlarmExtra.class);

    @Override
    public String describe() {
        return "Alarm " + level + " on " + assignment + " adds " + Need.inWords(needs) + ".";
    }
}
