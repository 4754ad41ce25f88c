package org.greenline.review.neris;

import static java.time.temporal.ChronoUnit.SECONDS;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** One closed incident as NERIS names its fields. What the centre does not know is null. */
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

    private static final int LONGEST_TEXT = 255;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ssxxx", Locale.US).withZone(ZoneOffset.UTC);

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

        static UnitResponse of(Run run) {
            Instant dispatched = run.declined() ? null : run.assignment().dispatchedAt();
            Instant released = run.declined() ? null : run.assignment().releasedAt();
            Instant enRoute = run.reached(UnitStatus.EN_ROUTE);
            Instant onScene = run.reached(UnitStatus.ON_SCENE);
            Instant staged = run.reached(UnitStatus.STAGED);
            Instant transporting = run.reached(UnitStatus.TRANSPORTING);
            Instant atHospital = run.reached(UnitStatus.AT_HOSPITAL);
            boolean turnedBack =
                    enRoute != null && onScene == null && staged == null && transporting == null && atHospital == null;
            return new UnitResponse(
                    run.designator(),
                    run.declined(),
                    stamp(dispatched),
                    stamp(enRoute),
                    stamp(onScene),
                    stamp(turnedBack ? released : null),
                    stamp(staged),
                    stamp(transporting),
                    stamp(atHospital),
                    stamp(released),
                    between(dispatched, enRoute),
                    between(enRoute, onScene));
        }
    }

    static NerisDispatch of(Dossier dossier, Manual manual) {
        Incident incident = dossier.incident();
        Scene scene = incident.scene();
        Optional<NerisType> type = manual.rules(NerisType.KIND).stream()
                .map(Cited::rule)
                .filter(rule -> rule.types().contains(incident.type()))
                .findFirst();
        Optional<NerisDepartment> department = manual.rules(NerisDepartment.KIND).stream()
                .map(Cited::rule)
                .filter(rule -> rule.agency() == null || rule.agency().equalsIgnoreCase(scene.agency()))
                .min(Comparator.comparing(rule -> rule.agency() == null));
        // NERIS requires both the arrival and the answering of the call, and this is the earliest time known.
        Instant began = Objects.requireNonNullElse(dossier.answeredAt(), incident.openedAt());
        List<LogEntry> comments = dossier.comments();
        String disposition = incident.disposition();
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
                comments.stream().map(entry -> STAMP.format(entry.loggedAt())).toList(),
                incident.type().text(),
                type.map(it -> it.category().name()).orElse(null),
                type.map(NerisType::group).orElse(null),
                type.map(NerisType::detail).orElse(null),
                disposition.substring(0, Math.min(disposition.length(), LONGEST_TEXT)),
                type.map(NerisType::automaticAlarm).orElse(null),
                stamp(began),
                stamp(began),
                stamp(incident.openedAt()),
                between(dossier.answeredAt(), dossier.runs().get(0).assignment().dispatchedAt()),
                stamp(incident.closedAt()),
                dossier.runs().stream().map(UnitResponse::of).toList());
    }

    private static @Nullable String stamp(@Nullable Instant instant) {
        return instant == null ? null : STAMP.format(instant);
    }

    /** Statuses may be reported out of order, and then they time nothing. */
    private static @Nullable String between(@Nullable Instant start, @Nullable Instant end) {
        return start == null || end == null || end.isBefore(start)
                ? null
                : Duration.between(start.truncatedTo(SECONDS), end.truncatedTo(SECONDS))
                        .toString();
    }
}
