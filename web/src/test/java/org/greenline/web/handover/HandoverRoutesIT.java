package org.greenline.web.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.texts;

import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HandoverRoutesIT extends ApiTest {
    @AfterEach
    void clear() {
        Shift.closeEverything();
    }

    @Test
    void theSheetHasWhatIsOpenHeldPlannedAndOutOfService() {
        long fire = open("STRUC", "Graton", "E7580");
        long held = open("MED", "Occidental");
        command("#" + held + " hold 2 h no hurry");
        command("#" + fire + " law code 3 crowd");
        command("E9381 oos: flat tire until 2 h");
        try {
            JsonNode standing = sheet().get("standing");

            assertThat(texts(standing.get("open"), "id")).containsExactly("" + fire);
            assertThat(standing.at("/open/0/units/0/designator").asString()).isEqualTo("E7580");
            assertThat(texts(standing.get("held"), "holdReason")).containsExactly("no hurry");
            assertThat(texts(standing.get("law"), "incident")).contains("" + fire);
            assertThat(texts(standing.get("outOfService"), "reason")).contains("flat tire");
        } finally {
            command("E9381 available");
            sheet().at("/standing/law").forEach(law -> command("handled " + law.get("id")));
        }
    }

    @Test
    void anAcknowledgementIsRefusedAfterNewsAndRecordsWhoAndWhatStood() {
        long first = open("MED", "Graton", "E7580");
        JsonNode read = sheetOf("supervisor");
        long second = open("STRUC", "Occidental");

        assertThat(acknowledge(read).expect(409).toString())
                .contains("#" + second + " STRUC")
                .doesNotContain("#" + first);

        read = sheetOf("supervisor");
        command("E7580 enroute");
        acknowledge(read).ok();

        JsonNode last = sheet().get("last");
        assertThat(last.get("by").asString()).isEqualTo("supervisor");
        assertThat(last.get("stood").toString()).contains("#" + first + " MED", "#" + second + " STRUC");
        assertThat(dispatcher().get("/handover/acknowledgements").ok().get(0)).isEqualTo(last);
        assertThat(sheetOf("supervisor").get("loggedSince")).isEmpty();
    }

    @Test
    void anEntryIsNewsToOnePersonThoughAnotherHasTakenOverSince() {
        JsonNode read = sheetOf("supervisor");
        command("log Hwy 116 closed");
        command("handover ack");

        assertThat(sheet().get("loggedSince")).isEmpty();
        assertThat(texts(sheetOf("supervisor").get("loggedSince"), "text")).contains("Hwy 116 closed");
        assertThat(acknowledge(read).expect(409).toString()).contains("Hwy 116 closed");
        acknowledge(sheetOf("supervisor")).ok();
    }

    @Test
    void onlyATypedEntryOfTheCentreLogCanBeStruckAndItsWordsStay() {
        command("handover ack");
        command("log River Rd is closed to 116");
        JsonNode lines = dispatcher()
                .post("/handover/log", Map.of("text", "Wrong words"))
                .ok();
        String strike = "/handover/log/" + lines.at("/0/id") + "/strike";

        dispatcher().post(strike, Map.of("reason", "misheard")).ok();

        JsonNode since = sheet().get("loggedSince");
        assertThat(texts(since, "text"))
                .containsExactly(
                        "Struck through dispatcher's entry: misheard", "Wrong words", "River Rd is closed to 116");
        assertThat(texts(since, "struck")).containsExactly("false", "true", "false");
        dispatcher().post(strike, "").expect(409);
        dispatcher().post("/handover/log/" + lines.at("/2/id") + "/strike", "").expect(409);
        JsonNode onAnIncident =
                dispatcher().get("/incidents/" + open("MED", "Graton") + "/log").ok();
        dispatcher()
                .post("/handover/log/" + onAnIncident.at("/0/id") + "/strike", "")
                .expect(404);
        dispatcher().post("/handover/log", Map.of("text", " ")).expect(422);
    }

    private static JsonNode sheet() {
        return dispatcher().get("/handover").ok();
    }

    private static JsonNode sheetOf(String account) {
        return Api.as(account).get("/handover").ok();
    }

    private static Reply acknowledge(JsonNode read) {
        return Api.as("supervisor")
                .post(
                        "/handover/acknowledgements",
                        Map.of("seen", read.get("seen").asString()));
    }
}
