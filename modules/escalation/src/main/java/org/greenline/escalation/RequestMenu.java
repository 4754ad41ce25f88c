package org.greenline.escalation;

import java.util.List;
import java.util.stream.IntStream;
import org.greenline.escalation.rules.Alarms;
import org.greenline.escalation.rules.AssignmentName;
import org.greenline.escalation.rules.DiscreetCode;
import org.greenline.escalation.rules.LawEnforcement;
import org.greenline.escalation.rules.StrikeTeam;
import org.greenline.escalation.rules.TaskForce;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** What the request forms offer, by the manual in force. */
public record RequestMenu(
        List<AssignmentName> assignments,
        List<Integer> alarms,
        List<StrikeTeam> strikeTeams,
        List<TaskForce> taskForces,
        List<String> urgencies,
        List<String> natures,
        List<DiscreetCode> codes) {

    static RequestMenu of(Manual manual) {
        int most =
                all(manual, Alarms.KIND).stream().mapToInt(Alarms::most).max().orElse(1);
        List<LawEnforcement> law = all(manual, LawEnforcement.KIND);
        return new RequestMenu(
                all(manual, AssignmentName.KIND),
                IntStream.rangeClosed(2, Math.min(most, 99)).boxed().toList(),
                all(manual, StrikeTeam.KIND),
                all(manual, TaskForce.KIND),
                law.isEmpty() ? List.of() : law.get(0).urgencies(),
                law.isEmpty() ? List.of() : law.get(0).natures(),
                all(manual, DiscreetCode.KIND));
    }

    private static <T extends Rule> List<T> all(Manual manual, RuleKind<T> kind) {
        return manual.rules(kind).stream().map(Cited::rule).toList();
    }
}
