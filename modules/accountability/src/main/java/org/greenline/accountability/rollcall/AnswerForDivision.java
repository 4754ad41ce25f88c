package org.greenline.accountability.rollcall;

import java.util.List;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.organisation.Divisions;
import org.greenline.kernel.Conflict;
import org.greenline.schema.accountability.RollCallUnit;
import org.greenline.schema.accountability.RollCallUnit.ParAnswer;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** A supervisor reports PAR for a whole division or group. A unit that has said it has none must answer for itself. */
public record AnswerForDivision(long incident, @Nullable String division) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String name = Divisions.meant(decision.manual(), division);
        Roll roll = Roll.underWay(decision, incident)
                .orElseThrow(() -> new Conflict(
                        "No roll call is under way on #%d. To begin one, write: #%1$d par".formatted(incident)));
        List<Assignment> held = Assignments.on(decision, incident);
        List<Long> units = roll.units().stream()
                .filter(it -> it.answer() == ParAnswer.NOT_ANSWERED
                        && Roll.divisionOf(it, held).equals(name))
                .map(RollCallUnit::unitId)
                .toList();
        if (name.isEmpty() || units.isEmpty()) {
            throw new Conflict("Nobody is left to tick off for " + (name.isEmpty() ? "that" : Divisions.title(name))
                    + ". " + roll.missingInWords());
        }
        decision.log(incident, LogKind.ROLL_CALL, Divisions.title(name) + " reports PAR.");
        new AnswerRollCall(List.of(), ParAnswer.PAR, null, null, incident)
                .record(decision, incident, decision.units(units), true);
        return NoResult.DONE;
    }
}
