package org.greenline.incidents.dispatch;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * What a crew may add to a status.
 *
 * @param words by the status: which patients go where, how the unit's part ended, or why it is out of service
 * @param back when a unit that goes out of service is expected back, as typed
 */
public record StatusDetails(String words, String back) {

    public static final StatusDetails NONE = new StatusDetails("", "");

    private static final Duration LONGEST_OUTAGE = Duration.ofDays(366);

    /** Refuses what the status does not take. */
    public static StatusDetails of(UnitStatus status, @Nullable String words, @Nullable String back) {
        boolean outOfService = status == UnitStatus.OUT_OF_SERVICE;
        String field = StatusTable.hasPatient(status) ? "destination" : outOfService ? "reason" : "disposition";
        StatusDetails details = new StatusDetails(
                TypedText.line(field, "The " + field, words, 200),
                TypedText.line("expectedBack", "The time of return", back, 60));
        if (!details.words.isEmpty() && status.onIncident() && !StatusTable.hasPatient(status)) {
            throw new BadInput(
                    "status",
                    "Only a time can follow \"%s\", as in 1402 or 5 min ago. A destination follows \"transporting\"."
                            .formatted(status.label()));
        }
        if (!details.back.isEmpty() && !outOfService) {
            throw new BadInput("expectedBack", "Only a unit that goes out of service has a time of return.");
        }
        return details;
    }

    /** For a unit with patients, whose words may say how many before they say where. */
    StatusDetails withoutCount(IdLookup lookup, UnitStatus status) {
        return words.isEmpty() || !StatusTable.hasPatient(status)
                ? this
                : TransportRecorder.in(lookup)
                        .map(it -> new StatusDetails(it.destinationIn(lookup.manual(), words), back))
                        .orElse(this);
    }

    /** What is left out stays as it was, for a unit that is out of service already. */
    Outage outage(UnitView unit, ZonedDateTime now) {
        Outage was = requireNonNullElse(unit.outage(), Outage.UNEXPLAINED);
        return new Outage(
                words.isEmpty() ? was.reason() : words,
                back.isEmpty() ? was.expectedBack() : TypedTime.coming("expectedBack", back, now, LONGEST_OUTAGE));
    }

    /** The status with these details, as the log and the answer give it. */
    String said(UnitView unit, UnitStatus status, ZonedDateTime now) {
        if (status != UnitStatus.OUT_OF_SERVICE) {
            return status.label()
                    + (words.isEmpty() ? "" : status == UnitStatus.TRANSPORTING ? " to " + words : " (" + words + ")");
        }
        Outage outage = outage(unit, now);
        Instant expected = outage.expectedBack();
        return status.label()
                + (outage.reason().isEmpty() ? "" : " (" + outage.reason() + ")")
                + (expected == null ? "" : " until " + TypedTime.said(expected, now));
    }
}
