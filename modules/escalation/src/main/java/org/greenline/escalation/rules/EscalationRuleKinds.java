package org.greenline.escalation.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;
import org.greenline.resources.UnitKinds;

/** The rules that this module keeps in the manual. */
@ApplicationScoped
public class EscalationRuleKinds implements RuleKinds {

    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(
                RequestWay.KIND,
                AssignmentName.KIND,
                Alarms.KIND,
                AlarmExtra.KIND,
                Teams.KIND,
                StrikeTeam.KIND,
                FormAtScene.KIND,
                TaskForce.KIND,
                LawEnforcement.KIND,
                DiscreetCode.KIND,
                RequestExample.KIND);
    }

    /** The types and the needs in these rules are checked along with those of every other module. */
    @Override
    public List<Finding> check(Manual manual) {
        return manual.rules(Teams.KIND).stream()
                .filter(teams -> !UnitKinds.of(manual).has(teams.rule().leaderKind()))
                .map(teams -> Finding.fault(teams.rule().leaderKind() + " is not a kind of unit.", teams.citation()))
                .toList();
    }
}
