package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.incident;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.race;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RacingDispatchersIT extends ApiTest {

    private static final int CLIENTS = 20;

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        assertThat(texts(dispatcher().get("/units").ok(), "status")).containsOnly("AVAILABLE");
    }

    private static List<Long> incidents(String type) {
        return IntStream.range(0, CLIENTS).mapToObj(n -> open(type, "Graton")).toList();
    }

    @Test
    void ofTwentyClientsRacingForOneUnitOneWinsAndTheOthersAreToldWhoHasIt() throws Exception {
        List<Long> ids = incidents("DEBF");

        List<Reply> replies = race(
                CLIENTS,
                n -> dispatcher().post("/incidents/" + ids.get(n) + "/dispatches", Map.of("units", List.of("E8480"))));

        List<Reply> won = replies.stream().filter(it -> it.status() == 200).toList();
        assertThat(won).hasSize(1);
        String winner = "#" + won.get(0).json().get("id");
        assertThat(replies)
                .filteredOn(it -> it.status() != 200)
                .allSatisfy(it ->
                        assertThat(it.expect(409).get("detail").asString()).contains("E8480", winner));
    }

    @Test
    void twentyRecommendationsSentAtOnceAllGoWithDifferentUnits() throws Exception {
        List<Long> ids = incidents("MED");

        List<Reply> replies = race(CLIENTS, n -> dispatcher().post("/incidents/" + ids.get(n) + "/dispatches", ""));

        assertThat(replies.stream().flatMap(it -> texts(it.ok().get("units"), "designator").stream()))
                .hasSize(2 * CLIENTS)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSubmitRepeatedAtOnceMakesOneIncident() throws Exception {
        Api client = dispatcher().with("Idempotency-Key", UUID.randomUUID().toString());

        List<Reply> replies = race(CLIENTS, n -> client.post("/incidents", incident("MED", "Graton", "E8480")));

        assertThat(replies.stream().map(it -> it.expect(201).get("id")).distinct())
                .hasSize(1);
        assertThat(dispatcher().get("/incidents").ok()).hasSize(1);
    }

    @Test
    void notesStatusesAndMoreUnitsOnOneIncidentDoNotConflict() throws Exception {
        long id = open("STRUC", "Graton", "E8480");
        List<String> lines = List.of("#%d note heard", "E8480 enroute", "E1 to #%d", "E8380 to #%d", "E8480 onscene");

        List<Reply> replies = race(
                CLIENTS,
                n -> dispatcher()
                        .post(
                                "/radio/commands",
                                Map.of("command", lines.get(n % lines.size()).replace("%d", "" + id))));

        replies.forEach(Reply::ok);
        JsonNode incident = Shift.read(id);
        assertThat(texts(incident.get("units"), "designator")).containsExactlyInAnyOrder("E8480", "E1", "E8380");
        assertThat(Shift.log(id)).filteredOn("heard"::equals).hasSize(4);
    }

    @Test
    void aStatusThatRacesTheCloseWaitsItsTurnAndLeavesNoUnitOut() throws Exception {
        for (int round = 0; round < 5; round++) {
            long id = open("STRUC", "Graton", "E8480", "E8380");
            List<String> lines = List.of("E8480 enroute", "E8380 onscene", "E8380 E8480 staged");

            List<Reply> replies = race(
                    CLIENTS,
                    n -> n == CLIENTS / 2
                            ? dispatcher().post("/incidents/" + id + "/close", "")
                            : dispatcher().post("/radio/commands", Map.of("command", lines.get(n % lines.size()))));

            assertThat(replies)
                    .filteredOn(it -> it.status() != 200)
                    .allSatisfy(it ->
                            assertThat(it.expect(409).get("detail").asString()).contains("is not on an incident"));
            assertThat(texts(dispatcher().get("/units").ok(), "status")).containsOnly("AVAILABLE");
        }
    }

    @Test
    void aDispatchThatRacesTheCloseLeavesNoUnitOnAClosedIncident() throws Exception {
        List<Long> ids = incidents("DEBF").subList(0, CLIENTS / 2);

        List<Reply> replies = race(
                CLIENTS,
                n -> dispatcher().post("/incidents/" + ids.get(n / 2) + (n % 2 == 0 ? "/dispatches" : "/close"), ""));

        assertThat(replies).extracting(Reply::status).isSubsetOf(200, 409);
        assertThat(ids).allSatisfy(id -> assertThat(Shift.read(id).get("units")).isEmpty());
    }
}
