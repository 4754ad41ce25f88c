package org.greenline.web.allcall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.incidents.Shift;
import tools.jackson.databind.JsonNode;

/** All-calls for the tests to set a scene with. */
public final class AllCalls {
    public static final String SITE = "Sonoma Developmental Center";
    public static final Map<String, String> COMMANDER = Map.of("role", "INCIDENT_COMMANDER", "name", "Sample IC");

    private AllCalls() {}

    static Map<String, Object> request(long incident, Integer... regions) {
        return new HashMap<>(Map.of(
                "incident",
                incident,
                "requestedBy",
                COMMANDER,
                "regions",
                List.of(regions),
                "staging",
                Map.of("site", SITE)));
    }

    /** Returns its route. */
    public static String send(long incident, Integer... regions) {
        return "/all-calls/"
                + Shift.dispatcher()
                        .post("/all-calls", request(incident, regions))
                        .expect(201)
                        .get("id");
    }

    static JsonNode unit(JsonNode allCall, String designator) {
        return allCall.get("taskForces")
                .valueStream()
                .flatMap(force -> force.get("units").valueStream())
                .filter(unit -> unit.get("designator").asString().equals(designator))
                .findFirst()
                .orElseThrow();
    }

    /** The all-call of this route, as the demo's liaison reads it. */
    static JsonNode notice(String route) {
        return Api.as("liaison")
                .get("/agency")
                .ok()
                .get("allCalls")
                .valueStream()
                .filter(it -> route.equals("/all-calls/" + it.get("id")))
                .findFirst()
                .orElseThrow();
    }

    static Map<String, Object> answer(String unit, boolean confirmed) {
        return Map.of("unit", unit, "confirmed", confirmed);
    }
}
