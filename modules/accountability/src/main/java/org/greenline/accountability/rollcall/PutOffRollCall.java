package org.greenline.accountability.rollcall;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.Conflict;
import org.greenline.schema.accountability.RollCall;
import org.greenline.schema.incidents.LogKind;

/** Records that command was reminded and wants no roll call yet, which starts the reminder again. */
public record PutOffRollCall(long incident) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        decision.openIncident(incident);
        Roll.underWay(decision, incident).ifPresent(roll -> {
            throw new Conflict("A roll call is under way on #" + incident + ". " + roll.missingInWords());
        });
        decision.insert(new RollCall(incident, decision.when())).end(decision.when());
        decision.log(incident, LogKind.ROLL_CALL, "Roll call put off.");
        decision.answer("No roll call on #" + incident + " yet. The reminder starts again.");
        return NoResult.DONE;
    }
}
