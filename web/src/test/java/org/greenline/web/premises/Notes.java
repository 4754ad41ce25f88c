package org.greenline.web.premises;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.greenline.web.incidents.Shift;
import tools.jackson.databind.JsonNode;

/** Premise notes at the API, for the tests to set a scene with and to clear it after. */
final class Notes {
    private Notes() {}

    static long add(String kind, String location, String text) {
        return Shift.dispatcher()
                .post("/premises/notes", Map.of("kind", kind, "location", location, "text", text))
                .expect(201)
                .get("id")
                .asLong();
    }

    static JsonNode at(String location) {
        return Shift.dispatcher()
                .get("/premises?location=" + URLEncoder.encode(location, StandardCharsets.UTF_8))
                .ok();
    }

    static void withdrawAllButTheSamples() {
        for (JsonNode note : Shift.dispatcher().get("/premises/notes").ok()) {
            if (!note.get("sample").asBoolean()) {
                Shift.dispatcher()
                        .post("/premises/notes/" + note.get("id") + "/withdraw", "")
                        .ok();
            }
        }
    }
}
