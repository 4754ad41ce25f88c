package org.greenline.casualties.commands;

import java.util.Optional;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.counts.TripWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.NotFound;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Gives a trip's patients or destination late, or puts them right. No status changes.
 *
 * @param words absent for a trip that never happened
 */
public record CorrectTrip(long incident, int trip, @Nullable TripWords words) implements IncidentCommand<NoResult> {
    @Override
    public NoResult decide(Decision decision) {
        CountChecks.countable(decision, incident);
        PatientTransport was = PatientTally.of(decision, incident).trips().stream()
                .filter(it -> it.trip() == trip)
                .findFirst()
                .orElseThrow(() -> new NotFound("#" + incident + " has no trip " + trip + "."));
        String which = "trip %d of #%d (%s)"
                .formatted(trip, incident, Trips.inWords(CasualtyRules.of(decision.manual()), was));
        Optional<Assignment> present = Assignments.on(decision, incident).stream()
                .filter(held -> Trips.last(decision, held).filter(was::equals).isPresent())
                .findFirst();
        boolean kept = PatientTally.of(decision, incident).kept();
        if (words == null) {
            decision.askAlso("Would strike " + which + ".");
            Trips.strike(decision, was);
        } else if (!words.hasCount() && words.destination().isEmpty()) {
            throw new BadInput(CountWords.FIELD, "Give the trip's patients, its destination, or both.");
        } else {
            boolean underWay = present.filter(
                            held -> decision.unit(held.unitId()).status() == UnitStatus.TRANSPORTING)
                    .isPresent();
            PatientTransport now = Trips.again(was);
            Trips.store(decision, was, now, words, underWay ? decision.when() : was.boundAt(), underWay);
            present.ifPresent(held -> ReportStatus.setDestination(decision, held, now.destination()));
        }
        if (!kept && (words == null || !words.hasCount())) {
            Trips.log(
                    decision,
                    was,
                    words == null ? "Struck " + which + "." : "Trip " + trip + " is to " + words.destination() + ".");
        }
        decision.answer("#" + incident + ":" + decision.answer());
        return NoResult.DONE;
    }
}
