package org.greenline.incidents.updates;

import java.util.List;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.CheckUnits;
import org.greenline.kernel.Conflict;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Starts an incident's timers again: those of all its crews or, with none, that of its wait. */
public record CheckIncident(long incident) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        List<Assignment> held = Assignments.on(decision, incident);
        if (!held.isEmpty()) {
            CheckUnits.check(decision, held);
            // A "Still waiting" button may be pressed just after another console has sent units.
            decision.askFirst("Would log that these crews have been checked on, and are OK: "
                    + Assignments.names(Assignments.units(decision, held)) + ".");
        } else if (it.heldUntil() != null) {
            throw new Conflict("#" + incident + " was put on hold. Resume it, or hold it again.");
        } else if (IncidentState.of(decision, it) == IncidentState.WAITING) {
            decision.edit(it).check(decision.when());
            decision.log(incident, LogKind.CHECK, "Checked: still waiting for a unit.");
            decision.answer("#" + incident + " is still waiting. The timer starts again.");
        } else {
            throw new Conflict("#" + incident + " has no unit, and waits for none. Close it when it is over.");
        }
        return NoResult.DONE;
    }
}
