package org.greenline.web.casualties;

import java.util.List;
import org.greenline.web.incidents.Shift;
import tools.jackson.databind.JsonNode;

/** What tests of patients and hospitals read, and clear after. */
public final class Casualties {
    private Casualties() {}

    public static JsonNode patients(long incident) {
        return Shift.dispatcher().get("/incidents/" + incident + "/patients").ok();
    }

    public static String onScene(long incident) {
        return patients(incident).get("summary").asString();
    }

    public static List<String> trips(long incident) {
        return Shift.texts(
                Shift.dispatcher().get("/incidents/" + incident + "/transports").ok(), "words");
    }

    public static JsonNode hospital(String spoken) {
        return Shift.dispatcher()
                .get("/hospitals")
                .ok()
                .valueStream()
                .filter(it -> it.get("spoken").asString().equals(spoken))
                .findFirst()
                .orElseThrow();
    }

    /** Closes every incident, and leaves no hospital diverting or with an offer. */
    public static void clear() {
        Shift.closeEverything();
        for (JsonNode hospital : Shift.dispatcher().get("/hospitals").ok()) {
            if (hospital.hasNonNull("beds")) {
                Shift.command("beds " + hospital.get("name").asString() + " unknown");
            }
            if (hospital.get("diverting").asBoolean()) {
                Shift.command("diversion " + hospital.get("name").asString() + " off");
            }
        }
    }
}
