package org.greenline.web.allcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.allcall.AllCalls.COMMANDER;
import static org.greenline.web.allcall.AllCalls.answer;
import static org.greenline.web.allcall.AllCalls.request;
import static org.greenline.web.allcall.AllCalls.send;
import static org.greenline.web.allcall.AllCalls.unit;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.statusOf;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AllCallRoutesIT extends ApiTest {
    private long fire;

    @BeforeEach
    void openAFire() {
        fire = Shift.open("VEG", "Glen Ellen");
    }

    @AfterEach
    void closingTheIncidentReleasesEverything() {
        dispatcher().post("/incidents/" + fire + "/close", "");
        List<String> statuses = texts(dispatcher().get("/units").ok(), "status");
        JsonNode open = dispatcher().get("/incidents").ok();
        Shift.closeEverything();

        assertThat(statuses).containsOnly("AVAILABLE");
        assertThat(open).isEmpty();
        assertThat(dispatcher().get("/all-calls").ok()).isEmpty();
    }

    private static JsonNode advance(String call, String stage, String unit) {
        return dispatcher()
                .post(call + "/progress", Map.of("units", List.of(unit), "stage", stage, "assignment", "Division A"))
                .ok();
    }

    private static String stage(JsonNode call, String designator) {
        return unit(call, designator).get("stage").asString();
    }

    private static List<String> unitsOn(long incident) {
        return texts(Shift.read(incident).get("units"), "designator");
    }

    @Test
    void requestedUnitsAreRecommendedNowhereElseAndTheRostersShowIt() {
        JsonNode call = dispatcher().post("/all-calls", request(fire, 7, 8, 9)).expect(201);

        assertThat(call.get("broadcast").asString()).contains("Regions 7, 8 & 9", "15000 Arnold Dr", "Sample IC");
        assertThat(texts(call.get("taskForces"), "name")).containsExactly("TF7", "TF8", "TF9");
        assertThat(texts(call.at("/taskForces/0/units"), "designator"))
                .containsExactly("BC1", "E211", "E2", "E1", "E7564", "E7568");
        long other = Shift.open("STRUC", "Santa Rosa");
        assertThat(texts(Shift.read(other).at("/recommendation/units"), "designator"))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(unitsOn(fire));
        dispatcher()
                .post("/incidents/" + other + "/dispatches", Map.of("units", List.of("E2")))
                .expect(409);
        dispatcher().post("/incidents/" + other + "/close", "").ok();

        JsonNode forces = Api.as("liaison").get("/task-forces").ok();
        assertThat(texts(forces, "region")).containsExactly("3", "4", "5", "6", "7", "8", "9");
        assertThat(forces.at("/4/leader").asString()).isEqualTo("DC71");
        assertThat(forces.at("/4/ready").asInt()).isEqualTo(4);
    }

    @Test
    void whatThePolicyDoesNotAllowIsRefusedAndHoldsNothing() {
        Map.<String, Object>of(
                        "requestedBy", Map.of("role", "DISPATCHER", "name", "Sample"),
                        "regions", List.of(7, 2),
                        "staging", Map.of("site", " "),
                        "event", "a picnic",
                        "needed", 0)
                .forEach((field, wrong) -> {
                    Map<String, Object> body = request(fire, 7);
                    body.put(field, wrong);
                    dispatcher().post("/all-calls", body).expect(422);
                });
        dispatcher().post("/all-calls", request(fire)).expect(422);
        dispatcher().post("/all-calls", request(-1, 7)).expect(404);
        Api.as("admin").post("/all-calls", request(fire, 7)).expect(403);

        assertThat(dispatcher()
                        .post("/all-calls/preview", request(fire, 7))
                        .ok()
                        .at("/tally/found")
                        .asInt())
                .isEqualTo(5);
        assertThat(unitsOn(fire)).isEmpty();
    }

    @Test
    void aDoubleClickSendsOnePageAndASecondOperatorIsToldOfTheFirst() throws Exception {
        List<Reply> clicks = Shift.race(3, n -> dispatcher().post("/all-calls", request(fire, 7)));

        assertThat(clicks.stream().map(reply -> reply.expect(201).get("id")).distinct())
                .hasSize(1);
        JsonNode call =
                dispatcher().get("/all-calls/" + clicks.get(0).json().get("id")).ok();
        assertThat(texts(call.get("pages"), "kind")).containsExactly("ALL_CALL");
        assertThat(Api.as("supervisor")
                        .post("/all-calls", request(fire, 8))
                        .expect(409)
                        .get("detail")
                        .asString())
                .contains("dispatcher", "Expand");
    }

    @Test
    void twoIncidentsThatCallOneRegionAtOnceGetDifferentUnitsUnderDifferentNames() throws Exception {
        long other = Shift.open("VEG", "Kenwood");
        Shift.race(2, n -> dispatcher().post("/all-calls", request(n == 0 ? fire : other, 7)))
                .forEach(Reply::ok);

        assertThat(unitsOn(fire)).isNotEmpty().doesNotContainAnyElementsOf(unitsOn(other));
        assertThat(Shift.read(fire).at("/units/0/team"))
                .isNotEqualTo(Shift.read(other).at("/units/0/team"));
        dispatcher().post("/incidents/" + other + "/close", "").ok();
    }

    @Test
    void ofTwoOppositeAnswersOneStandsAndADeclineLeavesAGapForOneSubstitute() throws Exception {
        String call = send(fire, 7);
        assertThat(Shift.race(
                        2,
                        n -> Api.as(n == 0 ? "liaison" : "dispatcher")
                                .post(call + "/answers", answer("E7568", n == 0))))
                .extracting(Reply::status)
                .containsExactlyInAnyOrder(204, 409);

        dispatcher()
                .post("/radio/commands", Map.of("command", "engine 2 decline no crew"))
                .ok();
        JsonNode declined = dispatcher().get(call).ok();
        assertThat(unit(declined, "E2").get("remark").asString()).isEqualTo("no crew");
        assertThat(statusOf("E2")).isEqualTo("AVAILABLE");

        JsonNode gap = declined.at("/taskForces/0/gaps/0");
        assertThat(Shift.race(2, n -> dispatcher().post(call + "/gaps/" + gap.get("id") + "/substitute", "")))
                .extracting(Reply::status)
                .containsExactlyInAnyOrder(200, 409);
        assertThat(stage(
                        dispatcher().get(call).ok(),
                        gap.at("/substitute/designator").asString()))
                .isEqualTo("REQUESTED");
    }

    @Test
    void aUnitGoesThroughTheStagingEventToItsWorkAndStaysThereAfterTheStandDown() {
        String call = send(fire, 7);
        dispatcher()
                .post(call + "/staging-event", Map.of("channel", "Control 4"))
                .expect(403);
        JsonNode moved = Api.as("supervisor")
                .post(call + "/staging-event", Map.of("channel", "Control 4"))
                .ok();
        long event = moved.at("/stagingEvent/id").asLong();
        assertThat(unitsOn(event)).hasSize(6);
        assertThat(texts(Shift.read(event).get("tasks"), "text")).anyMatch(task -> task.contains("Control 4"));

        List.of("E1", "E2")
                .forEach(unit ->
                        dispatcher().post(call + "/answers", answer(unit, true)).ok());
        JsonNode rolling = advance(call, "EN_ROUTE", "TF7");
        assertThat(List.of(stage(rolling, "E1"), stage(rolling, "BC1"))).containsExactly("EN_ROUTE", "REQUESTED");
        dispatcher().post("/radio/commands", Map.of("command", "E1 staged")).ok();
        assertThat(stage(advance(call, "RELEASED", "E2"), "E1")).isEqualTo("AT_STAGING");
        assertThat(unit(advance(call, "ASSIGNED", "E1"), "E1").get("remark").asString())
                .isEqualTo("Division A");
        assertThat(unitsOn(fire)).containsExactly("E1");

        dispatcher()
                .post(call + "/stand-down", Map.of("reason", "Forward spread stopped"))
                .ok();
        JsonNode over = dispatcher().post(call + "/stand-down", "").ok();
        assertThat(texts(over.get("pages"), "kind")).containsExactly("ALL_CALL", "ALL_CALL", "STAND_DOWN");
        assertThat(over.get("standDown").asString()).contains("Forward spread stopped.");
        assertThat(List.of(stage(over, "E1"), stage(over, "BC1"))).containsExactly("ASSIGNED", "RELEASED");
        assertThat(Shift.read(event).get("open").asBoolean()).isFalse();
        assertThat(texts(Shift.read(fire).get("tasks"), "text"))
                .filteredOn(task -> !task.contains("State Responsibility Area"))
                .hasSize(2)
                .contains("Tell E1, on Control 4: switch to your usual channel now.")
                .anyMatch(task -> task.contains("stand-down"));
        Api.as("liaison").post(call + "/answers", answer("E7564", true)).expect(409);
    }

    @Test
    void itExpandsToTheOtherRegionsThenToAnyResourceAndIsStoodDownByTheClose() {
        String call = send(fire, 4);
        Api.as("supervisor")
                .post(call + "/staging-event", Map.of("channel", "Control 4"))
                .ok();
        Map<String, Object> any = Map.of("requestedBy", COMMANDER, "needed", 2);
        dispatcher().post(call + "/expansions", any).expect(422);
        assertThat(texts(dispatcher().get("/all-calls/regions/" + fire).ok(), "number"))
                .startsWith("3")
                .doesNotContain("4");

        JsonNode all = dispatcher()
                .post(call + "/expansions", Map.of("requestedBy", COMMANDER, "regions", List.of(5, 3, 6, 7, 8, 9)))
                .ok();
        assertThat(texts(all.at("/taskForces/1/gaps"), "post")).containsExactly("OCD", "MRO");
        assertThat(all.at("/broadcasts/1/text").asString()).contains("Status on Control 4");
        assertThat(dispatcher().post(call + "/expansions", any).ok().at("/taskForces/7/units"))
                .hasSize(2);

        dispatcher().post("/incidents/" + fire + "/close", "").ok();
        assertThat(texts(dispatcher().get(call).ok().get("pages"), "kind"))
                .containsExactly("ALL_CALL", "ALL_CALL", "ALL_CALL", "ALL_CALL", "STAND_DOWN");
    }

    @Test
    void aSecondStagingAreaRaisesAnUrgentTask() {
        AllCalls.send(fire, 5);

        Shift.command("#" + fire + " staging Spring Lake");

        assertThat(Shift.read(fire).at("/tasks/0/text").asString())
                .contains("sends its task forces to", "stages at Spring Lake");
    }

    @Test
    void theChecklistStaysOnTheBoardUntilDoneAndKeepsWhoAndWhen() {
        String call = send(fire, 3);
        JsonNode checklist = dispatcher().get(call).ok().get("checklist");
        assertThat(String.join(" ", texts(checklist, "text")))
                .contains("tones", "CAD text", "Active911", "CAL FIRE ECC", "Rohnert Park DPS", "manager");

        Api.as("supervisor")
                .post("/incidents/" + fire + "/tasks/" + checklist.at("/0/id") + "/done", "")
                .ok();
        JsonNode after = dispatcher()
                .post(call + "/staging-staff", Map.of("manager", "Sample STAM"))
                .ok();

        assertThat(texts(after.get("checklist"), "doneBy")).containsExactly("supervisor", "", "", "", "", "dispatcher");
        assertThat(after.at("/checklist/0/doneAt").asString()).endsWith("Z");
        assertThat(dispatcher().get("/all-calls").ok().at("/0/toDo")).hasSize(4);
    }

    @Test
    void aLiaisonActsForTheirOwnAgencyAlone() {
        String call = send(fire, 7);
        Api liaison = Api.as("liaison");

        assertThat(liaison.post(call + "/answers", answer("E2", true))
                        .expect(403)
                        .get("detail")
                        .asString())
                .contains("SRS", "SCY");
        liaison.post("/agency/availability", Map.of("unit", "E3", "available", false))
                .expect(403);
        liaison.post("/agency/availability", Map.of("unit", "E7564", "available", false))
                .expect(409);
        assertThat(List.of(statusOf("E2"), statusOf("E3"))).containsExactly("REQUESTED", "AVAILABLE");
        assertThat(liaison.get("/agency").ok().at("/allCalls/0/requests").findValuesAsString("designator"))
                .containsExactly("E7564", "E7568");

        liaison.post("/agency/availability", Map.of("unit", "E7582", "available", false))
                .expect(204);
        String status = statusOf("E7582");
        liaison.post("/agency/availability", Map.of("unit", "E7582", "available", true))
                .expect(204);
        assertThat(status).isEqualTo("OUT_OF_SERVICE");
    }
}
