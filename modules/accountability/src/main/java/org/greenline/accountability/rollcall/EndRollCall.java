package org.greenline.accountability.rollcall;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.Conflict;

/** Gives up the roll call that is under way. */
public record EndRollCall(long incident) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        decision.openIncident(incident);
        Roll roll = Roll.underWay(decision, incident)
                .orElseThrow(() -> new Conflict("No roll call is under way on #" + incident + "."));
        decision.askFirst(
                "Would end the roll call on #" + incident + " with crews not accounted for. " + roll.missingInWords());
        decision.answer(roll.giveUp(decision, "ended unfinished"));
        return NoResult.DONE;
    }
}
