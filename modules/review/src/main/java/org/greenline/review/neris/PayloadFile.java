package org.greenline.review.neris;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.StreamSupport;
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
    private final Iterable<Dossier> dossiers;
    private final int leftOut;

    PayloadFile(Manual manual, PlaceIndex places, List<NerisCheck.Exportable> incidents, Iterable<Dossier> dossiers) {
        this.manual = manual;
        this.places = places;
        this.dossiers = dossiers;
        this.leftOut = incidents.size() - NerisCheck.of(incidents, manual).ready();
    }

    public void writeJson(OutputStream out) throws IOException {
        Iterable<IncidentPayload> payloads = () -> StreamSupport.stream(dossiers.spliterator(), false)
                .flatMap(
                        dossier -> NerisDepartment.of(dossier.incident().scene().agency(), manual)
                                .filter(NerisDepartment::isFireDepartment)
                                .map(department -> IncidentPayload.of(dossier, department, manual, places))
                                .stream())
                .iterator();
        JsonArrays.write(payloads, JSON, out);
    }

    /** How many incidents the API would refuse. {@link NerisCheck} says which, and why. */
    public int leftOut() {
        return leftOut;
    }
}
