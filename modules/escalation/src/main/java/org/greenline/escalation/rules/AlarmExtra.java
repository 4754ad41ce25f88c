package org.greenline.escalation.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.EventCode;

/** What one alarm of an assignment adds to the repeated run card. */
public record AlarmExtra(EventCode assignment, int level, List<Need> needs) implements Rule {

    public static final RuleKind<AlarmExtra> KIND = new RuleKind<>("alarm-extra", AlarmExtra.class);

    @Override
    public String describe() {
        return "Alarm " + level + " on " + assignment + " adds " + Need.inWords(needs) + ".";
    }
}
