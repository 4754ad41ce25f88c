package org.greenline.casualties.commands;

import java.util.List;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.counts.TripWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.casualties.PatientTransport;
import org.jspecify.annotations.Nullable;

/**
 * Patients who leave with no unit: by bus or car, or on their own.
 *
 * @param means such as "school bus"; may be empty
 */
public record AddOtherTrip(
        long incident, TripWords words, @Nullable String means) implements IncidentCommand<NoResult> {
    @Override
    public NoResult decide(Decision decision) {
        CountChecks.countable(decision, incident);
        if (!words.hasCount()) {
            throw new BadInput(CountWords.FIELD, "Say how many left, and of which class.");
        }
        PatientTransport trip = new PatientTransport(
                incident,
                Trips.nextNumber(decision, incident),
                null,
                TypedText.line("by", "How they left", means, 100),
                decision.when());
        List<PatientTransport> earlier = PatientTally.of(decision, incident).trips();
        Trips.store(decision, null, trip, words, decision.when(), true);
        earlier.stream()
                .filter(it -> mayBeOne(it, trip))
                .reduce((first, later) -> later)
                .ifPresent(it -> warnOfRepetition(decision, it, trip));
        decision.answer("#" + incident + ":" + decision.answer());
        return NoResult.DONE;
    }

    static String repetitionTopic(PatientTransport trip) {
        return "repeated trip:" + trip.trip();
    }

    /** Two consoles may have heard the same words, and each may have left out or spelled differently a part of them. */
    private static boolean mayBeOne(PatientTransport one, PatientTransport other) {
        return one.unitId() == null
                && one.patients().equals(other.patients())
                && (one.hospital().isEmpty()
                        || other.hospital().isEmpty()
                        || one.hospital().equals(other.hospital()));
    }

    private void warnOfRepetition(Decision decision, PatientTransport earlier, PatientTransport trip) {
        String same = "Trip %d, of %s, may be the same patients: %s."
                .formatted(
                        earlier.trip(),
                        TypedTime.said(earlier.leftAt(), decision.localTime()),
                        Trips.inWords(CasualtyRules.of(decision.manual()), earlier));
        decision.askAlso(same + " Would count these as other people.");
        String remedy = same + " If so, write \"#%d patients trip %d none\".".formatted(incident, trip.trip());
        CountChecks.tell(decision, remedy);
        if (decision.incident(incident).closedAt() == null) {
            Tasks.raise(decision, incident, repetitionTopic(trip), "Check trip " + trip.trip() + ". " + remedy, null);
        }
    }
}
