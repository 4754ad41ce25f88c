package org.greenline.casualties.commands;

import org.greenline.casualties.counts.PatientTally;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.casualties.TriageCount;

/** Takes back the last change to the running count. */
public record UndoCount(long incident) implements IncidentCommand<NoResult> {
    @Override
    public NoResult decide(Decision decision) {
        CountChecks.countable(decision, incident);
        PatientTally before = PatientTally.of(decision, incident);
        if (!before.counted()) {
            throw new Conflict("#" + incident + " has no count of patients to undo.");
        }
        TriageCount last = before.counts().get(before.counts().size() - 1);
        decision.edit(last).strike();
        String which = "the count of " + TypedTime.said(last.countedAt(), decision.localTime());
        PatientTally after = PatientTally.of(decision, incident);
        decision.askFirst("Would undo %s on #%d, and leave %s.".formatted(which, incident, after.foundInWords()));
        decision.answer("#" + incident + ": " + CountChecks.log(decision, incident, "Undid " + which + "."));
        CountChecks.question(decision, incident, before);
        return NoResult.DONE;
    }
}
