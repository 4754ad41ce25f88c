package org.greenline.casualties.commands;

import org.greenline.casualties.counts.PatientTally;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;

/** Answers with the count, and changes nothing. */
public record ShowPatients(long incident) implements IncidentCommand<NoResult> {
    @Override
    public NoResult decide(Decision decision) {
        CountChecks.countable(decision, incident);
        PatientTally tally = PatientTally.of(decision, incident);
        decision.answer(
                tally.counted()
                        ? "#%d has %s. %s %s"
                                .formatted(incident, tally.foundInWords(), tally.onSceneInWords(), tally.doubt())
                                .strip()
                        : "#%d has no count of patients. Give the numbers after \"#%1$d patients\"."
                                .formatted(incident));
        return NoResult.DONE;
    }
}
