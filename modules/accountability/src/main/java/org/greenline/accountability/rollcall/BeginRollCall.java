package org.greenline.accountability.rollcall;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;

/** Asks every unit at work on the incident. Those still on their way are asked too, since one may not have said "on scene". */
public record BeginRollCall(long incident) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        decision.openIncident(incident);
        Set<Long> working = Assignments.working(decision, incident).stream()
                .map(UnitView::id)
                .collect(toSet());
        List<Assignment> asked = Assignments.on(decision, incident).stream()
                .filter(it -> working.contains(it.unitId()))
                .toList();
        if (asked.isEmpty()) {
            throw new Conflict("No unit is at work on #" + incident + ", so there is no roll to call.");
        }
        Roll.underWay(decision, incident).ifPresent(roll -> {
            decision.askFirst(
                    "A roll call has been under way since %s. %s Would begin a new one, which every unit answers again."
                            .formatted(
                                    TypedTime.saidToTheSecond(roll.call().begunAt(), decision.localTime()),
                                    roll.missingInWords()));
            roll.giveUp(decision, "replaced by a new one");
        });
        Roll.begin(decision, incident, asked);
        decision.log(
                incident,
                LogKind.ROLL_CALL,
                "Roll call begun: " + asked.stream().map(Assignment::designator).collect(joining(", ")) + ".");
        decision.answer("Roll call begun on #%d, with %d to answer. Tick each off on its screen, or write \"%s par\"."
                .formatted(incident, asked.size(), asked.get(0).designator()));
        return NoResult.DONE;
    }
}
