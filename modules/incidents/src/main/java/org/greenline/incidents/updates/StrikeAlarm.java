package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.LogKind;

/** Raises the alarm level alone. Whoever gives it has checked the manual, and sends the units. */
public record StrikeAlarm(long incident, int level, Citation citation) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        decision.edit(decision.openIncident(incident)).strikeAlarm(level);
        decision.log(incident, LogKind.REQUEST, "Struck alarm " + level + ".", citation);
        return NoResult.DONE;
    }
}
