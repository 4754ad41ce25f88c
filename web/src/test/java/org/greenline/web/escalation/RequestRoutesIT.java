package org.greenline.web.escalation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.log;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.race;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.texts;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RequestRoutesIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        assertThat(outstanding().get("requests")).isEmpty();
        assertThat(texts(dispatcher().get("/units").ok(), "status")).containsOnly("AVAILABLE");
    }

    private static Reply post(long id, String act, Object body) {
        return dispatcher().post("/incidents/" + id + "/" + act, body);
    }

    private static Reply command(String line) {
        return dispatcher().post("/radio/commands", Map.of("command", line));
    }

    private static JsonNode outstanding() {
        return dispatcher().get("/outstanding").ok();
    }

    private static List<String> tasks(long id) {
        return texts(read(id).get("tasks"), "text");
    }

    private static long dispatched(String type) {
        long id = open(type, "Sebastopol");
        post(id, "dispatches", "").ok();
        return id;
    }

    @ParameterizedTest
    @ValueSource(strings = {"STRUC", "VEG", "MCI"})
    void theSampleFleetFillsAFifthAlarm(String type) {
        long id = dispatched(type);
        int first = read(id).get("units").size();

        for (int level = 2; level <= 5; level++) {
            post(id, "alarms", Map.of("level", level)).ok();
        }

        assertThat(read(id).get("alarmLevel").asInt()).isEqualTo(5);
        assertThat(read(id).get("units")).hasSize(5 * first + (type.equals("STRUC") ? 1 : 0));
        post(id, "alarms", Map.of("level", 6)).expect(422);
    }

    @Test
    void operatorsStrikingTheSameAlarmStrikeItOnce() throws Exception {
        long id = dispatched("VEG");

        List<Reply> replies = race(6, n -> post(id, "alarms", Map.of("level", 2)));

        assertThat(replies).extracting(Reply::status).containsOnlyOnce(200).containsOnly(200, 409);
        assertThat(read(id).get("units")).hasSize(10);
    }

    @Test
    void aWorkingFireAfterASecondAlarmStillAddsItsBalanceAndLeavesTheLevel() {
        long id = dispatched("VEG");
        post(id, "alarms", Map.of("level", 2)).ok();

        JsonNode working = post(id, "upgrades", Map.of("assignment", "VEGW")).ok();

        assertThat(working.get("units")).hasSize(12);
        assertThat(working.get("alarmLevel").asInt()).isEqualTo(2);
    }

    @Test
    void aStrikeTeamIsDispatchedStatusedAndReleasedAsOne() {
        long id = open("VEG", "Sebastopol");
        JsonNode team = post(id, "strike-teams", Map.of("type", "c", "need", "IMMEDIATE", "formAtScene", true))
                .ok();
        String name = team.get("designator").asString();

        assertThat(name).matches("XSN23[7-9]\\dC");
        assertThat(texts(team.get("units"), "kind")).hasSize(5).containsOnly("ENGINE");
        assertThat(team.at("/leader/kind").asString()).isEqualTo("CHIEF");
        assertThat(tasks(id))
                .anyMatch(it -> it.contains("FORM AT THE SCENE"))
                .anyMatch(it -> it.startsWith("Read back to the IC") && it.contains("as leader"));
        command(name + " enroute").ok();
        assertThat(texts(read(id).get("units"), "status")).hasSize(6).containsOnly("EN_ROUTE");
        command(name + " clear").ok();
        assertThat(read(id).get("units")).isEmpty();
    }

    @Test
    void aPlannedTeamHoldsNoUnitsUntilItComesDueAndIsSent() {
        long id = open("VEG", "Sebastopol");
        post(id, "strike-teams", Map.of("type", "A", "need", "PLANNED")).expect(422);
        for (Duration ahead : List.of(Duration.ofDays(1), Duration.ofMinutes(10))) {
            String at = Instant.now().plus(ahead).toString();
            post(id, "strike-teams", Map.of("type", "A", "need", "PLANNED", "reportAt", at))
                    .ok();
        }
        JsonNode planned = outstanding().get("requests");
        assertThat(texts(planned, "due")).containsExactly("false", "true");
        assertThat(read(id).get("units")).isEmpty();

        command("fill " + planned.get(1).get("id")).ok();
        command("cancel " + planned.get(0).get("id")).ok();

        assertThat(read(id).get("units")).hasSize(6);
        command("fill " + planned.get(0).get("id")).expect(409);
    }

    @Test
    void whatCannotBeFilledStaysOpenAndIsOfferedUnitsAsTheyComeFree() {
        long other = open("VEG", "Graton", "DZ1441");
        long id = open("VEG", "Sebastopol");

        JsonNode sent = post(id, "resources", Map.of("wanted", "2 dozers")).ok();
        assertThat(sent.get("units")).hasSize(1);
        assertThat(sent.at("/shortfalls/0/missing").asInt()).isEqualTo(1);
        assertThat(outstanding().at("/requests/0/offer")).isEmpty();

        post(other, "close", "").ok();
        assertThat(outstanding().at("/requests/0/offer/0").asString()).isEqualTo("DZ1441");
        dispatcher()
                .post("/outstanding/requests/" + sent.get("id") + "/fill", "")
                .ok();
        assertThat(outstanding().get("requests")).isEmpty();
    }

    @Test
    void aNamedUnitThatIsTakenIsRefusedWithWhyAndTheNearestLikeIt() {
        long other = open("MED", "Graton", "E8380");

        Reply refused = post(open("VEG", "Sebastopol"), "resources", Map.of("wanted", "E8380"));

        assertThat(refused.expect(409).get("detail").asString()).contains("#" + other, "nearest similar unit is E");
    }

    @Test
    void aCommandShowsTheUnitsBeforeItSendsThem() {
        long id = open("INV-S", "Sebastopol", "E8380");

        JsonNode shown = command("#" + id + " upgrade vegetation").ok();
        assertThat(read(id).get("units")).hasSize(1);
        command(shown.get("next").asString()).ok();

        List<String> units = texts(read(id).get("units"), "designator");
        assertThat(units).hasSize(5);
        assertThat(shown.get("confirmation").asString()).contains(units.subList(1, 5));
    }

    @Test
    void unitsAreToldTheChannelsWhenAddedAndAgainWhenTheyChange() {
        long id = open("VEG", "Sebastopol", "E8380");
        post(id, "channels", Map.of("commandChannel", "Control 3", "stagingArea", "Ragle Ranch"))
                .ok();
        post(id, "resources", Map.of("wanted", "E8480")).ok();
        assertThat(tasks(id))
                .contains(
                        "Tell E8380: command on Control 3, stage at Ragle Ranch.",
                        "Tell E8480: command on Control 3, stage at Ragle Ranch.");

        command("#" + id + " cmd Control 4").ok();
        command("#" + id + " move E8480 to Tac 9").ok();

        assertThat(tasks(id))
                .filteredOn(it -> it.startsWith("Tell"))
                .containsExactly(
                        "Tell E8380: command on Control 4, stage at Ragle Ranch.",
                        "Tell E8480: command on Tac 9, stage at Ragle Ranch.",
                        "Tell E8480: switch to Tac 9 now.");
        assertThat(texts(read(id).get("units"), "channel")).containsExactly("", "Tac 9");
    }

    @Test
    void codeSixAlertsUntilItIsHandledEvenPastTheClose() {
        long id = open("MED", "Graton");
        command("#" + id + " code 6 code 3").ok();
        command("#" + id + " code 6, code 3").ok();
        post(id, "close", "").ok();

        JsonNode alerts = outstanding().get("law");
        assertThat(alerts).hasSize(1);
        Api.as("liaison").get("/outstanding").expect(403);
        command("handled " + alerts.get(0).get("id")).ok();

        assertThat(outstanding().get("law")).isEmpty();
        assertThat(log(id)).anyMatch(it -> it.startsWith("Started: Code 6, Code 3"));
    }

    @Test
    void aStatusStartsTheReportsTimerAndOnlyAReportStopsIt() {
        long id = open("HAZMAT", "Graton", "E8480");
        assertThat(read(id).at("/report/dueSince").isNull()).isTrue();
        command("E8480 onscene").ok();
        assertThat(read(id).at("/report/dueSince").isString()).isTrue();

        Map<String, String> answers = Map.of("Command mode", "establishing", "Notifications", "CAL OES");
        post(id, "reports", Map.of("answers", answers)).ok();
        post(id, "reports", Map.of("answers", answers)).ok();

        assertThat(read(id).at("/report/dueSince").isNull()).isTrue();
        assertThat(read(id).get("command").asString()).isEqualTo("E8480");
        assertThat(tasks(id)).hasSize(2).contains("Notify CAL OES.").anyMatch(it -> it.startsWith("Read on the air"));
    }

    @ParameterizedTest
    @ValueSource(longs = {17, 18})
    void noSequenceOfRequestsReleasesAndClosingsDoublesOrLosesAUnit(long seed) {
        Random random = new Random(seed);
        List<String> acts = List.of(
                "send",
                "alarm 2!",
                "alarm 3!",
                "st C!",
                "st L!",
                "tf water tenders!",
                "need 3 engines, dozer!",
                "upgrade structure!",
                "upgrade vegw!",
                "close");
        List<Long> ids = new ArrayList<>();
        for (int step = 0; step < 30; step++) {
            if (step % 8 == 0) {
                ids.add(open(random.nextBoolean() ? "VEG" : "STRUC", "Windsor"));
            }
            long id = ids.get(random.nextInt(ids.size()));
            List<String> own = texts(read(id).get("units"), "designator");
            String line = random.nextInt(4) == 0 && !own.isEmpty()
                    ? own.get(random.nextInt(own.size())) + " clear"
                    : "#" + id + " " + acts.get(random.nextInt(acts.size()));
            assertThat(command(line).status()).as(line).isIn(200, 409, 422);

            JsonNode board = dispatcher().get("/board").ok();
            assertThat(board.get("incidents")
                            .valueStream()
                            .flatMap(it -> texts(it.get("units"), "designator").stream()))
                    .as("after %s", line)
                    .doesNotHaveDuplicates()
                    .hasSameElementsAs(board.get("units")
                            .valueStream()
                            .filter(it -> it.get("status").asString().equals("DISPATCHED"))
                            .map(it -> it.get("designator").asString())
                            .toList());
        }
    }

    @Test
    void theReadBackIsTickedOffFromTheCommandLine() {
        long id = open("VEG", "Sebastopol");
        post(id, "resources", Map.of("wanted", "E8480")).ok();

        assertThat(command("#" + id + " done").ok().get("confirmation").asString())
                .contains("Engine eighty-four eighty");
        assertThat(tasks(id)).isEmpty();
        command("#" + id + " done").expect(409);
    }
}
