package org.greenline.review.neris;

import static java.time.temporal.ChronoUnit.SECONDS;
import static org.greenline.review.neris.NerisValues.stampIfAny;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.greenline.guidelines.Manual;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.UnitTimes;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** One closed incident in the fields of the NERIS dispatch schema. What the centre does not know is null. */
record NerisDispatch(
        @Nullable String incidentNerisId,
        String dispatchInternalId,
        @Nullable String fdNerisId,
        @Nullable String dispatchCenterId,
        String dispatchLocation,
        @Nullable String dispatchPoint,
        List<String> dispatchComment,
        List<String> dispatchCommentTimestamp,
        String dispatchIncidentCode,
        @Nullable String dispatchIncidentType,
        @Nullable String dispatchIncidentTypeGroup,
        @Nullable String dispatchIncidentTypeDetail,
        String dispatchFinalDisposition,
        @Nullable Boolean dispatchAutomaticAlarm,
        @Nullable String dispatchTimeCallArrival,
        @Nullable String dispatchTimeCallAnswering,
        @Nullable String dispatchTimeCallCreate,
        @Nullable String dispatchTimeAlarmProcessing,
        @Nullable String timeIncidentClear,
        List<UnitResponse> dispatchUnitResponse) {

    record UnitResponse(
            String unitIdReported,
            boolean unitUnableToDispatch,
            @Nullable String timeDispatch,
            @Nullable String timeEnrouteToScene,
            @Nullable String timeOnScene,
            @Nullable String timeCanceledEnroute,
            @Nullable String timeStaging,
            @Nullable String timeEnrouteHospital,
            @Nullable String timeArrivedHospital,
            @Nullable String timeUnitClear,
            @Nullable String timeTurnout,
            @Nullable String timeTravel) {

        static UnitResponse of(UnitTimes times) {
            Instant dispatched = times.sent() ? times.began() : null;
            Instant released = times.sent() ? times.released() : null;
            Instant enRoute = times.reached(UnitStatus.EN_ROUTE);
            Instant onScene = times.reached(UnitStatus.ON_SCENE);
            return new UnitResponse(
                    times.run().designator(),
                    times.run().declined(),
                    stampIfAny(dispatched),
                    stampIfAny(enRoute),
                    stampIfAny(onScene),
                    stampIfAny(times.turnedBack() ? released : null),
                    stampIfAny(times.reached(UnitStatus.STAGED)),
                    stampIfAny(times.reached(UnitStatus.TRANSPORTING)),
                    stampIfAny(times.reached(UnitStatus.AT_HOSPITAL)),
                    stampIfAny(released),
                    between(dispatched, enRoute),
                    between(enRoute, onScene));
        }
    }

    static NerisDispatch of(Dossier dossier, Manual manual) {
        Incident incident = dossier.incident();
        Scene scene = incident.scene();
        Optional<NerisType> type = NerisType.of(incident.type(), manual);
        Optional<NerisDepartment> department = NerisDepartment.of(scene.agency(), manual);
        // NERIS requires both the arrival and the answering of the call, and this is the earliest time known.
        Instant began = Objects.requireNonNullElse(dossier.answeredAt(), dossier.firstOpenedAt());
        List<LogEntry> comments = dossier.comments();
        return new NerisDispatch(
                department.map(it -> it.nerisId() + ":" + began.toEpochMilli()).orElse(null),
                (incident.sample() ? "SAMPLE-" : "") + incident.id(),
                department.map(NerisDepartment::nerisId).orElse(null),
                department.map(NerisDepartment::dispatchCentre).orElse(null),
                scene.locationText(),
                scene.lat() == null || scene.approximate()
                        ? null
                        : String.format(Locale.US, "%.6f, %.6f", scene.lat(), scene.lon()),
                comments.stream().map(LogEntry::wording).toList(),
                comments.stream()
                        .map(entry -> NerisValues.stamp(entry.loggedAt()))
                        .toList(),
                incident.type().text(),
                type.map(it -> it.category().name()).orElse(null),
                type.map(NerisType::group).orElse(null),
                type.map(NerisType::detail).orElse(null),
                NerisValues.cut(incident.disposition()),
                type.map(NerisType::automaticAlarm).orElse(null),
                stampIfAny(began),
                stampIfAny(began),
                stampIfAny(dossier.firstOpenedAt()),
                between(dossier.answeredAt(), dossier.runs().get(0).assignment().dispatchedAt()),
                stampIfAny(incident.closedAt()),
                dossier.responses().stream().map(UnitResponse::of).toList());
    }

    /** Statuses may be reported out of order, and then they time nothing. */
    private static @Nullable String between(@Nullable Instant start, @Nullable Instant end) {
        return start == null || end == null || end.isBefore(start)
                ? null
                : Duration.between(start.truncatedTo(SECONDS), end.truncatedTo(SECONDS))
                        .toString();
    }
}
