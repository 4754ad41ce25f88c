package org.greenline.review.neris;

import static org.greenline.review.neris.NerisValues.stamp;
import static org.greenline.review.neris.NerisValues.stampIfAny;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.SceneMapper;
import org.greenline.resources.places.AddressParts;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.HomeState;
import org.greenline.review.records.UnitTimes;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One incident as the NERIS API takes it. The API refuses a field that it does not know; one that is null is left out. */
record IncidentPayload(Base base, List<TypeGiven> incidentTypes, DispatchModule dispatch) {
    private static final int WGS_84 = 4326;

    record Base(
            String departmentNerisId,
            String incidentNumber,
            JsonNode location,
            @Nullable GeoPoint point) {}

    record TypeGiven(String type, @Nullable Boolean primary) {
        /** What a dispatch system may send in place of a type: alone, and not marked as primary. */
        static final TypeGiven UNDETERMINED = new TypeGiven("UNDETERMINED", null);
    }

    record DispatchModule(
            @Nullable String centerId,
            String incidentNumber,
            String incidentCode,
            @Nullable String disposition,
            @Nullable Boolean automaticAlarm,
            String callArrival,
            String callAnswered,
            String callCreate,
            @Nullable String incidentClear,
            JsonNode location,
            @Nullable GeoPoint point,
            List<DispatchComment> comments,
            List<DispatchUnit> unitResponses) {}

    record GeoPoint(int crs, PointGeometry geometry) {}

    record PointGeometry(String type, List<Double> coordinates) {}

    record DispatchComment(String comment, String timestamp) {}

    record MedResponse(
            @Nullable String enrouteToHospital, @Nullable String arrivedAtHospital) {}

    record DispatchUnit(
            String reportedUnitId,
            boolean unableToDispatch,
            @Nullable String dispatch,
            @Nullable String enrouteToScene,
            @Nullable String staging,
            @Nullable String onScene,
            @Nullable String canceledEnroute,
            @Nullable String unitClear,
            @Nullable List<MedResponse> medResponses) {

        static DispatchUnit of(UnitTimes times) {
            Instant transporting = times.reached(UnitStatus.TRANSPORTING);
            Instant atHospital = times.reached(UnitStatus.AT_HOSPITAL);
            return new DispatchUnit(
                    times.run().designator(),
                    times.run().declined(),
                    times.sent() ? stamp(times.began()) : null,
                    stampIfAny(times.reached(UnitStatus.EN_ROUTE)),
                    stampIfAny(times.reached(UnitStatus.STAGED)),
                    stampIfAny(times.reached(UnitStatus.ON_SCENE)),
                    times.turnedBack() ? stampIfAny(times.released()) : null,
                    stampIfAny(times.released()),
                    transporting == null && atHospital == null
                            ? null
                            : List.of(new MedResponse(stampIfAny(transporting), stampIfAny(atHospital))));
        }
    }

    static IncidentPayload of(Dossier dossier, NerisDepartment department, Manual manual, PlaceIndex places) {
        Incident incident = dossier.incident();
        Scene scene = incident.scene();
        Optional<NerisType> type = NerisType.of(incident.type(), manual);
        String number = (incident.sample() ? "SAMPLE-" : "") + incident.id();
        JsonNode location = NerisLocation.of(
                scene.locationText(),
                AddressParts.of(SceneMapper.location(scene), places),
                HomeState.of(scene.agency(), manual).orElse(null));
        // The API requires both the arrival and the answering of the call, and this is the earliest time known.
        Instant began = Optional.ofNullable(dossier.answeredAt())
                .filter(dossier.firstOpenedAt()::isAfter)
                .orElse(dossier.firstOpenedAt());
        return new IncidentPayload(
                new Base(department.nerisId(), number, location, point(scene)),
                List.of(type.filter(it -> it.whyUndetermined().isEmpty())
                        .map(it -> new TypeGiven(it.levels(NerisValues.BETWEEN_LEVELS), true))
                        .orElse(TypeGiven.UNDETERMINED)),
                new DispatchModule(
                        department.dispatchCentre(),
                        number,
                        incident.type().text(),
                        NerisValues.text(incident.disposition()),
                        type.map(NerisType::automaticAlarm).orElse(null),
                        stamp(began),
                        stamp(began),
                        stamp(dossier.firstOpenedAt()),
                        stampIfAny(incident.closedAt()),
                        location,
                        point(scene),
                        dossier.comments().stream()
                                .filter(line -> !line.wording().isBlank())
                                .map(line -> new DispatchComment(line.wording(), stamp(line.loggedAt())))
                                .toList(),
                        dossier.responses().stream()
                                .filter(it -> it.sent() || it.run().declined())
                                .map(DispatchUnit::of)
                                .toList()));
    }

    private static @Nullable GeoPoint point(Scene scene) {
        Double lat = scene.lat();
        Double lon = scene.lon();
        return lat == null || lon == null || scene.approximate()
                ? null
                : new GeoPoint(WGS_84, new PointGeometry("Point", List.of(lon, lat)));
    }
}
