package org.greenline.casualties.commands;

import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.TripWords;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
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
        Trips.store(decision, null, trip, words, decision.when(), true);
        decision.answer("#" + incident + ":" + decision.answer());
        return NoResult.DONE;
    }
}
