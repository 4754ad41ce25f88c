package org.greenline.casualties.commands;

import java.util.Objects;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.counts.TripWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.casualties.PatientTransport;
import org.jspecify.annotations.Nullable;

/**
 * Says what a unit took on its last trip, even once it has cleared.
 *
 * @param on the incident meant; absent for the unit's present or last one
 */
public record CorrectLastTrip(String named, @Nullable Long on, TripWords words) implements Command<NoResult> {
    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(incident(lookup));
    }

    @Override
    public NoResult decide(Decision decision) {
        long incident = incident(decision);
        UnitView unit = decision.unit(decision.unitCalled(Assignments.FIELD, named));
        CountChecks.countable(decision, incident);
        PatientTransport last = PatientTally.of(decision, incident).trips().stream()
                .filter(it -> Objects.equals(it.unitId(), unit.id()))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new Conflict(
                        "%s has made no trip from #%d. Write \"%1$s transporting\", with its patients and any earlier time."
                                .formatted(unit.designator(), incident)));
        if (words.hasCount() && !last.patients().isEmpty() && Patients.on(last).of(Patients.UNCLASSED) == 0) {
            decision.askFirst("Would change trip %d (%s), and add none."
                    .formatted(last.trip(), Trips.inWords(CasualtyRules.of(decision.manual()), last)));
        }
        return new CorrectTrip(incident, last.trip(), words).decide(decision);
    }

    private long incident(IdLookup lookup) {
        return on != null
                ? on
                : lookup.lastIncidentOf(lookup.unitCalled(Assignments.FIELD, named))
                        .orElseThrow(() -> new Conflict(named + " has not been on an incident."));
    }
}
