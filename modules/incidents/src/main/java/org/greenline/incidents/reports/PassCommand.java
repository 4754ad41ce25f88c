package org.greenline.incidents.reports;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.Departures;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Gives command of an incident to one of its units. */
public record PassCommand(long incident, String to) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        String name = Assignments.name(Reports.reporter(decision, it, to));
        pass(decision, it, name, null);
        decision.answer(name + " has command of #" + incident + ".");
        return NoResult.DONE;
    }

    public static void pass(Decision decision, Incident incident, String unit, @Nullable Citation citation) {
        if (!incident.command().equals(unit)) {
            Departures.commandTaken(decision, incident);
            decision.edit(incident).passCommandTo(unit);
            decision.log(incident.id(), LogKind.REPORT, unit + " has command.", citation);
        }
    }
}
