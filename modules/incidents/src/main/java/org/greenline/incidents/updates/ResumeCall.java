package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.Conflict;
import org.greenline.schema.incidents.Incident;

/** Ends a hold, so that the call waits for a unit again. */
public record ResumeCall(long incident) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        if (it.heldUntil() == null) {
            throw new Conflict("#" + incident + " is not held.");
        }
        HoldCall.end(decision, it, "");
        decision.answer("#" + incident + " is waiting for a unit again.");
        return NoResult.DONE;
    }
}
