package org.greenline.review.neris;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.review.records.Dossier;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** The export for the API: an array with a payload for each incident that it would take. */
public final class PayloadFile {
    private static final JsonMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .changeDefaultPropertyInclusion(it -> it.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final Manual manual;
    private final PlaceIndex places;
    private final List<IncidentPayload> payloads = new ArrayList<>();
    private int leftOut;

    PayloadFile(Manual manual, PlaceIndex places) {
        this.manual = manual;
        this.places = places;
    }

    void add(Dossier dossier) {
        NerisDepartment.of(dossier.incident().scene().agency(), manual)
                .filter(NerisDepartment::isFireDepartment)
                .ifPresentOrElse(
                        department -> payloads.add(IncidentPayload.of(dossier, department, manual, places)),
                        () -> leftOut++);
    }

    public byte[] json() {
        return JSON.writeValueAsBytes(payloads);
    }

    /** How many incidents the API would refuse. {@link NerisCheck} says which, and why. */
    public int leftOut() {
        return leftOut;
    }
}
