package org.greenline.incidents.nearby;

import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.intake.CallerWords;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.jspecify.annotations.Nullable;

/**
 * As much of an open incident as a new call is compared with.
 *
 * @param narrative the first caller's words
 * @param calls when each call about it came in
 * @param endsAt of a burn or the like
 * @param standing what a call taker must know before adding a call to one that has no unit; else empty
 * @param otherPlaces the locations that later callers gave, as they were typed
 */
public record OpenIncident(
        long id,
        EventCode type,
        boolean trackingOnly,
        Location location,
        String narrative,
        List<Instant> calls,
        @Nullable Instant endsAt,
        String standing,
        List<String> otherPlaces) {

    public OpenIncident(
            long id, EventCode type, boolean trackingOnly, Location location, String narrative, List<Instant> calls) {
        this(id, type, trackingOnly, location, narrative, calls, null, "", List.of());
    }

    public OpenIncident in(IncidentState state, boolean held) {
        String words = held
                ? "It is held, with no unit"
                : state == IncidentState.FINISHED
                        ? "Every unit has left it"
                        : state == IncidentState.WAITING ? "It has no unit yet" : "";
        return new OpenIncident(id, type, trackingOnly, location, narrative, calls, endsAt, words, otherPlaces);
    }

    public boolean endedBy(Instant now) {
        return endsAt != null && !endsAt.isAfter(now);
    }

    /** A call that is struck through does not count. */
    public static OpenIncident of(Manual manual, Incident incident, List<IncidentCall> calls) {
        return new OpenIncident(
                incident.id(),
                incident.type(),
                UsableTypes.trackingOnly(manual, incident.type()),
                SceneMapper.location(incident.scene()),
                CallerWords.of(calls).stream().findFirst().orElse(""),
                calls.stream()
                        .filter(call -> !call.struck())
                        .map(IncidentCall::takenAt)
                        .toList(),
                EventLength.endOf(manual, incident),
                "",
                otherPlaces(incident, calls));
    }

    public static List<String> otherPlaces(Incident incident, List<IncidentCall> calls) {
        return calls.stream()
                .skip(1)
                .filter(call -> !call.struck())
                .map(IncidentCall::locationText)
                .filter(text -> !text.isEmpty() && !text.equals(incident.scene().locationText()))
                .distinct()
                .toList();
    }
}
