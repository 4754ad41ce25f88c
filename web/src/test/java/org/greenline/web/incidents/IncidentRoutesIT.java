package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.incident;
import static org.greenline.web.incidents.Shift.log;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.statusOf;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IncidentRoutesIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static Reply command(String line) {
        return dispatcher().post("/radio/commands", Map.of("command", line));
    }

    @Test
    void aVegetationFireGetsFourEnginesAndAChiefAndClosingReleasesThem() {
        JsonNode opened = dispatcher()
                .post("/incidents", Map.of("eventType", "veg", "location", Map.of("lat", 38.44, "lon", -122.71)))
                .expect(201);
        assertThat(opened.get("eventType").asString()).isEqualTo("VEG");
        assertThat(opened.get("alarmLevel").asInt()).isEqualTo(1);
        assertThat(opened.at("/revisions/G-3").asInt())
                .isEqualTo(opened.at("/citation/revision").asInt());
        assertThat(opened.get("units")).isEmpty();
        String route = "/incidents/" + opened.get("id");

        JsonNode sent = dispatcher().post(route + "/dispatches", "").ok();
        List<String> units = texts(sent.get("units"), "designator");
        assertThat(units).isEqualTo(texts(opened.at("/recommendation/units"), "designator"));
        assertThat(texts(sent.get("units"), "kind")).containsExactly("ENGINE", "ENGINE", "ENGINE", "ENGINE", "CHIEF");
        assertThat(dispatcher().post(route + "/dispatches", "{}").ok().get("units"))
                .hasSize(5);

        assertThat(dispatcher().post(route + "/close", "").ok().get("units")).isEmpty();
        assertThat(units).map(Shift::statusOf).containsOnly("AVAILABLE");
        dispatcher().post(route + "/dispatches", "").expect(409);
        dispatcher().post(route + "/close", "").expect(409);
    }

    @Test
    void aChangeOfTypeRecommendsOnlyTheBalance() {
        long id = open("INV-S", "Sebastopol", "E8380");

        JsonNode changed = dispatcher()
                .post("/incidents/" + id + "/type", Map.of("eventType", "VEG"))
                .ok();

        assertThat(texts(changed.at("/recommendation/units"), "kind"))
                .containsExactly("ENGINE", "ENGINE", "ENGINE", "CHIEF");
        assertThat(log(id)).contains("Changed from INV-S to VEG.");
    }

    @Test
    void anUnlocatedCallIsDispatchedAndCanBePlacedLater() {
        long id = open("1054", "somewhere up the creek");
        JsonNode sent =
                dispatcher().post("/incidents/" + id + "/dispatches", "").ok();
        assertThat(sent.get("eventType").asString()).isEqualTo("MED");
        assertThat(texts(sent.get("units"), "kind")).containsExactly("ENGINE", "AMBULANCE");

        JsonNode moved = dispatcher()
                .post("/incidents/" + id + "/location", Map.of("text", "Guerneville"))
                .ok();
        assertThat(moved.at("/location/lat").asDouble()).isBetween(38.4, 38.6);
    }

    @Test
    void aControlBurnIsRecommendedNoUnits() {
        long id = open("CONTROL", "Graton");

        assertThat(dispatcher()
                        .post("/incidents/" + id + "/dispatches", "")
                        .ok()
                        .get("units"))
                .isEmpty();
    }

    @Test
    void aRefusedDispatchSendsNobodyAndOpensNothing() {
        long holder = open("MED", "Graton", "E8480");

        Reply refused = dispatcher().post("/incidents", incident("DEBF", "Graton", "E8380", "engine 8480"));

        assertThat(refused.expect(409).get("detail").asString()).contains("E8480", "#" + holder);
        assertThat(statusOf("E8380")).isEqualTo("AVAILABLE");
        assertThat(dispatcher().get("/incidents").ok()).hasSize(1);
    }

    @Test
    void overridingTheAdviceOrTheRunCardIsAllowedAndLogged() {
        Map<String, Object> body = incident("DEBF", "Graton", "E1");
        body.put("narrative", "house on fire, flames from the windows");
        long id = dispatcher().post("/incidents", body).expect(201).get("id").asLong();

        assertThat(log(id))
                .contains("Opened as DEBF where the advice was STRUC.")
                .anyMatch(line -> line.startsWith("Sent but not recommended: E1."));
    }

    @Test
    void theCommandLineTakesAUnitThroughItsStatuses() {
        long id = open("MED", "Sebastopol");

        command("e8380 onscene").expect(409);
        command("engine 8380 to #" + id).ok();
        command("E8380 onscene").ok();
        assertThat(statusOf("E8380")).isEqualTo("ON_SCENE");
        command("8380 note one patient").ok();
        command("E8380 oos").ok();
        assertThat(read(id).get("units")).isEmpty();
        assertThat(command("E8380 to " + id).expect(409).get("detail").asString())
                .containsIgnoringCase("out of service");
        command("E8380 available").ok();

        assertThat(statusOf("E8380")).isEqualTo("AVAILABLE");
        assertThat(log(id)).containsSubsequence("Dispatched E8380.", "E8380: On scene.", "E8380: one patient");
    }

    @Test
    void aLineWithOneWrongUnitChangesNoUnit() {
        open("MED", "Sebastopol", "E8380");

        command("E8380 E8480 enroute").expect(409);

        assertThat(statusOf("E8380")).isEqualTo("DISPATCHED");
    }

    @Test
    void aCorrectionStrikesANoteThroughAndRemovesNothing() {
        long id = open("MED", "Sebastopol");
        String route = "/incidents/" + id;
        dispatcher()
                .post(route + "/notes", Map.of("text", "<b>wrong</b> incident"))
                .ok();
        JsonNode before = dispatcher().get(route + "/log").ok();
        String note = route + "/log/" + before.get(1).get("id") + "/correction";

        dispatcher().post(note, Map.of("reason", "meant for another")).ok();

        JsonNode after = dispatcher().get(route + "/log").ok();
        assertThat(texts(after, "text")).startsWith(texts(before, "text").toArray(String[]::new));
        assertThat(texts(after, "struck")).containsExactly("false", "true", "false");
        dispatcher().post(note, "").expect(409);
        dispatcher()
                .post(route + "/log/" + before.get(0).get("id") + "/correction", "")
                .expect(409);
    }

    @Test
    void badContentIsRefusedWithItsCause() {
        Map<String, String> causes = Map.of(
                "{'eventType':'NOPE','location':{'text':'Graton'}}",
                "NOPE",
                "{'eventType':'alert 4','location':{'text':'Graton'}}",
                "nature of the incident",
                "{'eventType':' ','location':{'text':'Graton'}}",
                "eventType",
                "{'eventType':'MED'}",
                "location",
                "{'eventType':'MED','location':{'text':' '}}",
                "Location is required",
                "{'eventType':'MED','location':{'lat':38}}",
                "both lat and lon",
                "{'eventType':'MED','location':{'lat':138,'lon':0}}",
                "Latitude",
                "{'eventType':'MED','location':{'text':'Graton'},'units':['E0000']}",
                "E0000",
                "{'eventType':'MED','location':{'text':'Graton'},'narrative':'" + "x".repeat(4001) + "'}",
                "4,000");

        causes.forEach((body, cause) -> assertThat(dispatcher()
                        .post("/incidents", body.replace('\'', '"'))
                        .expect(422)
                        .get("detail")
                        .asString())
                .contains(cause));
        assertThat(dispatcher().get("/incidents").ok()).isEmpty();
        dispatcher().get("/incidents/999999999").expect(404);
        dispatcher().get("/incidents/x").expect(404);
    }

    @Test
    void anAdminReadsButDoesNotDispatchAndALiaisonDoesNeither() {
        long id = open("MED", "Graton");

        Api.as("admin").get("/incidents/" + id).ok();
        Api.as("admin").post("/incidents/" + id + "/dispatches", "").expect(403);
        for (String route : List.of("/incidents", "/incidents/" + id, "/incidents/" + id + "/log", "/board")) {
            Api.as("liaison").get(route).expect(403);
            Api.anonymous().get(route).expect(401);
        }
        Api.as("liaison").post("/incidents", incident("MED", "Graton")).expect(403);
    }
}
