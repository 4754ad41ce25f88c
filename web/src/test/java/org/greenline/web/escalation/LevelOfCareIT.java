package org.greenline.web.escalation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.log;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LevelOfCareIT extends ApiTest {

    /** The post that has both BLS and MEDIC units. */
    private static final Map<String, Object> AT_THE_POST =
            Map.of("text", "Central post", "lat", 38.437, "lon", -122.718);

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void aCardiacArrestAndARequestForAMedicEachGetAMedic() {
        long id = arrest();
        dispatcher().post("/incidents/" + id + "/dispatches", "").ok();
        command("#" + id + " need medic!");

        assertThat(ambulances(id, "designator")).containsExactly("MEDIC501", "MEDIC502");
        assertThat(ambulances(id, "care")).containsOnly("ADVANCED");
    }

    @Test
    void withEveryMedicOutOneBasicUnitGoesAndAMedicThatClearsIsOffered() {
        List<String> medics = dispatcher()
                .get("/units")
                .ok()
                .valueStream()
                .filter(unit -> unit.path("care").asString("").equals("ADVANCED"))
                .map(unit -> unit.get("designator").asString())
                .toList();
        command("#" + Shift.open("MCI", "Graton") + " need " + medics.size() + " medics!");
        long id = arrest();
        JsonNode sent =
                dispatcher().post("/incidents/" + id + "/dispatches", "").ok();

        assertThat(ambulances(id, "designator")).containsExactly("BLS551");
        assertThat(log(id)).anyMatch(line -> line.contains("ALS ambulance: 1 short"));
        assertThat(sent.at("/recommendation/units")).isEmpty();
        assertThat(texts(sent.at("/recommendation/shortfalls"), "care")).containsExactly("ADVANCED");

        dispatcher()
                .post("/radio/statuses", Map.of("units", List.of("MEDIC511"), "status", "AVAILABLE"))
                .ok();
        assertThat(texts(read(id).at("/recommendation/units"), "designator")).containsExactly("MEDIC511");
    }

    private static long arrest() {
        Map<String, Object> call =
                Map.of("eventType", "MED", "narrative", "Not breathing, CPR in progress", "location", AT_THE_POST);
        return dispatcher().post("/incidents", call).expect(201).get("id").asLong();
    }

    private static void command(String line) {
        dispatcher().post("/radio/commands", Map.of("command", line)).ok();
    }

    private static List<String> ambulances(long id, String field) {
        return read(id).get("units")
                .valueStream()
                .filter(unit -> unit.get("kind").asString().equals("AMBULANCE"))
                .map(unit -> unit.get(field).asString())
                .toList();
    }
}
