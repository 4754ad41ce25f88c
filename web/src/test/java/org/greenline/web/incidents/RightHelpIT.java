package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.log;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.statusOf;
import static org.greenline.web.incidents.Shift.texts;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What is sent, and what the units are told, as a call develops. */
class RightHelpIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static JsonNode post(long id, String act, Object body) {
        return dispatcher().post("/incidents/" + id + "/" + act, body).ok();
    }

    private static Reply command(String line) {
        return dispatcher().post("/radio/commands", Map.of("command", line));
    }

    private static List<String> tasks(long id) {
        return texts(read(id).get("tasks"), "text");
    }

    private static List<String> awaitTasks(long id) {
        return await().atMost(Duration.ofMinutes(1)).until(() -> tasks(id), it -> !it.isEmpty());
    }

    private static List<String> units(long id) {
        return texts(read(id).get("units"), "designator");
    }

    private static long call(String type, String words) {
        Map<String, Object> call = Shift.incident(type, "Graton", "E8480");
        call.put("narrative", words);
        return dispatcher().post("/incidents", call).expect(201).get("id").asLong();
    }

    private static JsonNode strike(long id, String words) {
        JsonNode line = dispatcher()
                .get("/incidents/" + id + "/log")
                .ok()
                .valueStream()
                .filter(it -> it.get("text").asString().contains(words))
                .findFirst()
                .orElseThrow();
        return post(id, "log/" + line.get("id") + "/correction", Map.of("reason", "wrong incident"));
    }

    @Test
    void aSecondCallersWordsAreShownPassedOnAndAdvisedOn() {
        long id = call("FA-RES", "smoke detector sounding");

        JsonNode after = post(id, "calls", Map.of("narrative", "house on fire, child trapped inside"));

        assertThat(after.at("/laterWords/0").asString()).isEqualTo("house on fire, child trapped inside");
        assertThat(after.get("advisedUpgrade").asString()).isEqualTo("STRUC");
        assertThat(after.at("/tasks/0/text").asString()).contains("Tell E8480", "child trapped inside");
        assertThat(after.at("/tasks/0/urgent").asBoolean()).isTrue();

        command("#" + id + " upgrade STRUC!").ok();
        assertThat(read(id).get("advisedUpgrade").isNull()).isTrue();
        assertThat(units(id)).hasSizeGreaterThan(3);
        assertThat(tasks(id)).anyMatch(it -> it.contains("child trapped")).noneMatch(it -> it.contains("Upgrade, or"));
    }

    @Test
    void aMoveAndAGraverTypeGoAboveOlderTasks() {
        long id = open("INV-S", "Graton", "E8480");
        command("#" + id + " cmd Control 3").ok();

        post(id, "location", Map.of("text", "Sebastopol"));
        post(id, "type", Map.of("eventType", "STRUC"));

        assertThat(tasks(id))
                .satisfiesExactly(
                        move -> assertThat(move).contains("Tell E8480", "at Sebastopol, not at Graton"),
                        type -> assertThat(type).contains("Tell E8480", "STRUC"),
                        older -> assertThat(older).contains("Control 3"));
    }

    @Test
    void unitsThatAreSentAfterViolenceIsReportedAreToldToStageToo() {
        long id = open("MED", "Graton", "E8480");
        command("#" + id + " law code 3 man with gun").ok();
        command("E8380 to #" + id).ok();

        assertThat(tasks(id).get(0)).startsWith("Tell E8480 to stage");
        assertThat(tasks(id).get(1)).startsWith("Tell E8380 to stage");
        command("handled " + dispatcher().get("/outstanding").ok().at("/law/0/id"))
                .ok();
    }

    @Test
    void anAmbulanceWithAPatientStaysUnavailableAfterTheCloseUntilItClears() {
        long id = open("MED", "Graton", "E8480", "MEDIC501");
        command("MEDIC501 transporting").ok();

        assertThat(texts(post(id, "close", "").get("units"), "designator")).containsExactly("MEDIC501");

        long next = open("MED", "Graton");
        assertThat(statusOf("E8480")).isEqualTo("AVAILABLE");
        command("MEDIC501 to #" + next).expect(409);
        command("MEDIC501 hospital").ok();
        command("MEDIC501 clear").ok();
        assertThat(units(id)).isEmpty();
        command("MEDIC501 to #" + next).ok();
    }

    @Test
    void anAmbulanceThatSaysEnRouteAfterTransportingStillHasItsPatient() {
        long id = open("MED", "Graton", "MEDIC501");
        command("MEDIC501 transporting").ok();
        command("MEDIC501 enroute").ok();

        JsonNode closed = post(id, "close", "");
        command("MEDIC501 clear").ok();

        assertThat(texts(closed.get("units"), "designator")).containsExactly("MEDIC501");
    }

    private static JsonNode offered() {
        return dispatcher().get("/outstanding").ok().get("requests");
    }

    @Test
    void aPatientOnACallOfAnotherTypeIsOfferedAMedic() {
        call("SER-PA", "lift assist, no injuries");
        assertThat(offered()).isEmpty();
        Shift.closeEverything();

        long id = call("GAS-IN", "gas leak, man not breathing");

        assertThat(texts(offered(), "wording")).containsExactly("1 × ALS ambulance, since a caller's words fit MED");
        command("fill " + offered().at("/0/id")).ok();
        assertThat(texts(read(id).get("units"), "care")).endsWith("ADVANCED");
    }

    @Test
    void aFireWithManyPatientsIsOfferedTheRestOfAFiresUnits() {
        call("MCI", "apartment fire, 10 people injured");

        assertThat(texts(offered(), "wording"))
                .containsExactly("2 × engine, 1 × truck, since a caller's words fit STRUC");
    }

    @Test
    void aLaterCallersPatientIsOfferedOneMedicWhichAnyThatIsSentSettles() {
        long id = call("VEG", "grass fire");
        post(id, "calls", Map.of("narrative", "man collapsed not breathing"));
        post(id, "calls", Map.of("narrative", "someone is having a heart attack"));
        assertThat(texts(offered(), "stillNeeded")).containsExactly("1 × ALS ambulance");

        command("MEDIC501 to #" + id).ok();

        assertThat(offered()).isEmpty();
    }

    @Test
    void aNewCallAfterEveryUnitHasLeftIsOfferedUnitsAgain() {
        long id = open("STRUC", "Graton");
        post(id, "dispatches", "");
        List<String> first = units(id);
        command(String.join(", ", first) + " clear").ok();

        post(id, "calls", Map.of("narrative", "house on fire, child trapped inside"));
        command(dispatcher().get("/outstanding").ok().at("/offers/0/command").asString())
                .ok();

        assertThat(units(id)).hasSameSizeAs(first);
    }

    @Test
    void aWeaponInACallersWordsIsPutToTheDispatcher() {
        long id = call("MED", "chest pain, husband has a gun");
        assertThat(tasks(id))
                .singleElement()
                .asString()
                .startsWith("Tell E8480 to stage")
                .contains("“gun”");
        Shift.closeEverything();
        assertThat(tasks(call("MED", "shooting pain in the chest, no weapons"))).isEmpty();
    }

    @Test
    void aWeaponInANoteIsPutToTheDispatcherUntilThatNoteIsStruck() {
        long id = open("MED", "Graton", "E8480");
        command("#" + id + " note second floor, no weapons").ok();
        assertThat(tasks(id)).isEmpty();

        command("E8480 note man with a gun on the porch").ok();
        post(id, "notes", Map.of("text", "son has a knife"));
        assertThat(tasks(id)).hasSize(2).allMatch(it -> it.startsWith("Tell E8480 to stage"));

        strike(id, "second floor");
        strike(id, "on the porch");
        assertThat(tasks(id)).singleElement().asString().endsWith("a note says “knife”.");
    }

    @Test
    void aWeaponIsToldToThoseOnSceneAndToUnitsThatAreSentAfterTheTaskIsDone() {
        long id = open("MED", "Graton", "E8480");
        command("E8480 onscene").ok();

        command("#" + id + " note husband has a gun").ok();
        assertThat(tasks(id)).singleElement().asString().endsWith("Warn E8480, on scene.");
        command("#" + id + " done").ok();
        command("MEDIC501 to #" + id).ok();

        assertThat(tasks(id).get(0)).startsWith("Tell MEDIC501 to stage");
    }

    @Test
    void violenceIsToldToCrewsThatAreAtThePlaceAlreadyAndToThoseMovedThere() {
        long there = open("MED", "7 Oak St, Graton", "E8480");
        long elsewhere = open("MED", "Annapolis", "E8380");
        command("E8480 onscene").ok();

        long stabbing = open("STAB", "7 Oak St, Graton");
        post(elsewhere, "location", Map.of("text", "7 Oak St, Graton"));

        assertThat(awaitTasks(there)).singleElement().asString().contains("reported on #" + stabbing, "Warn E8480");
        assertThat(tasks(elsewhere))
                .anyMatch(it -> it.startsWith("Tell E8380 to stage") && it.contains("#" + stabbing));
    }

    @Test
    void anAttackWithNoGunOrKnifeIsPutToTheDispatcherAndAHeartbeatIsNot() {
        assertThat(tasks(call("MED", "her heart is beating fast, having an asthma attack")))
                .isEmpty();
        Shift.closeEverything();
        assertThat(tasks(call("MED", "man down, her husband is beating her"))).anyMatch(it -> it.contains("to stage"));
    }

    @Test
    void aSecondCallersGraverTypeIsAdvisedAlsoWhenAnotherFitsFirst() {
        long id = call("TC", "car crash with injuries");

        JsonNode after = post(id, "calls", Map.of("narrative", "car is on fire, driver trapped"));

        assertThat(after.get("advisedUpgrade").asString()).isEqualTo("TC-EX");
    }

    @Test
    void aStruckWeaponStagesNoLaterUnit() {
        long id = open("MED", "Graton", "E8480");
        command("#" + id + " note husband has a gun").ok();
        strike(id, "husband");

        command("MEDIC501 to #" + id).ok();

        assertThat(tasks(id)).isEmpty();
    }

    @Test
    void anUpgradeOffersAKindWhoseUnitsHaveAllLeftAndSendsNoneOfThemAgain() {
        long id = open("TC", "Graton", "E8480", "MEDIC501");
        command("MEDIC501 clear").ok();

        String answer = command("#" + id + " upgrade extrication!").body();

        assertThat(texts(read(id).get("units"), "kind")).doesNotContain("AMBULANCE");
        assertThat(texts(offered(), "wording")).containsExactly("1 × ALS ambulance, since this is now TC-EX");
        assertThat(answer).contains("Not sent yet: 1 × ALS ambulance");
        command("fill " + offered().at("/0/id")).ok();
        assertThat(texts(read(id).get("units"), "kind")).endsWith("AMBULANCE");
    }

    @Test
    void aLaterCallersDetailOfThePlaceIsPassedOn() {
        long id = call("MED", "chest pain");

        post(id, "calls", Map.of("narrative", "chest pain", "location", Map.of("text", "Graton, apt 12")));

        assertThat(tasks(id)).singleElement().asString().contains("Tell E8480", "Graton, apt 12");
    }

    @Test
    void whatWasSentAndReleasedIsNotOwedAgain() {
        long id = open("VEG", "Sebastopol");
        post(id, "dispatches", "");
        List<String> first = units(id);
        command(first.get(0) + ", " + first.get(1) + " clear").ok();

        assertThat(read(id).at("/recommendation/units")).isEmpty();
        command("#" + id + " upgrade VEGW!").ok();
        assertThat(units(id))
                .as("three that stayed, and the two that VEGW adds")
                .hasSize(5);
    }

    @Test
    void aUnitThatBreaksDownOnTheWayIsStillOwed() {
        long id = open("VEG", "Sebastopol");
        post(id, "dispatches", "");
        String broken = units(id).get(0);

        command(broken + " oos").ok();
        JsonNode owed = read(id).at("/recommendation/units");
        command(broken + " available").ok();

        assertThat(owed).hasSize(1);
    }

    @Test
    void struckWordsStandOnlyInTheLog() {
        long id = call("FA-RES", "gate code 1234");
        post(id, "calls", Map.of("narrative", "house on fire"));

        strike(id, "gate code");
        JsonNode after = strike(id, "house on fire");

        assertThat(after.toString()).doesNotContain("gate code", "house on fire", "STRUC");
        assertThat(dispatcher().get("/board").body()).doesNotContain("gate code", "house on fire");
        assertThat(log(id)).contains("gate code 1234", "Another caller: house on fire");
    }

    @Test
    void aRouteRefusesASentenceAndChangesNothing() {
        long id = open("STRUC", "Graton", "E8480");
        List<String> before = log(id);

        for (String words : List.of(
                "close to the propane tank",
                "move E8480 to #1",
                "done with overhaul",
                "channel is busy",
                "staging E8380",
                "upgrade MED!",
                "need 99999999999 engines")) {
            assertThat(command("#" + id + " " + words).status()).as(words).isIn(409, 422);
        }

        assertThat(log(id)).isEqualTo(before);
        command("#" + id + " close").ok();
        assertThat(read(id).get("open").asBoolean()).as("a route is not asked").isFalse();
    }

    @Test
    void aTeamWithATimeIsPlannedAndNobodyGoes() {
        long id = open("VEG", "Sebastopol");

        command("#" + id + " st C at Fairgrounds 0700 tomorrow!").ok();

        assertThat(units(id)).isEmpty();
        assertThat(dispatcher().get("/outstanding").ok().at("/requests/0/stage").asString())
                .isEqualTo("PLANNED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"note man with a gun", "page man with a gun", "type STAB", "law code 3 shots fired"})
    void violenceThatIsLearntLaterIsToldToTheCallNextDoor(String line) {
        long nextDoor = open("MED", "7 Oak St, Graton", "E8480");
        long id = open("MED", "7 Oak St, Graton", "E8380");

        command("#" + id + " " + line).ok();

        assertThat(awaitTasks(nextDoor)).singleElement().asString().contains("Tell E8480 to stage", "#" + id);
        dispatcher()
                .get("/outstanding")
                .ok()
                .get("law")
                .forEach(it -> command("handled " + it.get("id")).ok());
    }

    @Test
    void releasingTheOnlyAmbulanceBeforeItArrivesIsPutToTheDispatcher() {
        long id = open("MED", "Graton", "E8480", "E8380", "MEDIC501");

        command("E8380 clear").ok();
        assertThat(tasks(id)).isEmpty();
        command("MEDIC501 clear").ok();

        assertThat(tasks(id)).singleElement().asString().startsWith("MEDIC501 was released before it arrived");
    }

    @ParameterizedTest
    @ValueSource(strings = {"need medic for a burn victim", "need a medic code 3", "send a medic", "need medic asap"})
    void aMedicIsSentHoweverItIsAskedFor(String words) {
        long id = open("STRUC", "Graton", "E8480");

        command("#" + id + " " + words + "!").ok();

        assertThat(texts(read(id).get("units"), "care")).hasSize(2).endsWith("ADVANCED");
    }

    @Test
    void unitsThatAreSentLaterAreToldOfEveryKnownHazardThatIsNotStruck() {
        long id = open("STRUC", "Graton", "E8480");
        command("E8480 onscene").ok();
        post(id, "reports", Map.of("answers", Map.of("Special hazards", "live wires in the drive")));
        post(id, "reports", Map.of("answers", Map.of("Special hazards", "pool in the yard")));
        command("#" + id + " page roof is sagging").ok();
        post(id, "calls", Map.of("narrative", "propane tank is venting"));

        command("#" + id + " need E8380!").ok();
        assertThat(tasks(id))
                .filteredOn(it -> it.startsWith("Tell E8380 what is known"))
                .singleElement()
                .asString()
                .contains("live wires", "pool", "roof is sagging", "propane tank");

        strike(id, "Another caller: propane");
        assertThat(tasks(id))
                .noneMatch(it -> it.contains("propane"))
                .anyMatch(it -> it.contains("E8380") && it.contains("live wires"));
    }

    @Test
    void aWeaponInTheLocationOrAnUpdateStagesLaterUnitsToo() {
        long typedAfterTheAddress = open("MED", "50 Pine St, Sonoma - son has a knife", "E8480");
        post(typedAfterTheAddress, "location", Map.of("text", "52 Pine St, Sonoma"));
        long paged = open("MED", "Annapolis", "E7580");
        command("#" + paged + " page scene is not secure").ok();

        command("E8380 to #" + typedAfterTheAddress).ok();
        command("MEDIC501 to #" + paged).ok();

        assertThat(tasks(typedAfterTheAddress)).anyMatch(it -> it.startsWith("Tell E8380 to stage"));
        assertThat(tasks(paged)).anyMatch(it -> it.startsWith("Tell MEDIC501 to stage"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmd: #1 need medic", "tac: #1 alarm 2", "staging: E8480 onscene"})
    void aCommandInARadioFieldSetsNothing(String line) {
        long id = open("VEG", "Graton", "E8480");

        assertThat(command("#" + id + " " + line).expect(422).toString()).contains("reads as a command");
    }

    @Test
    void theReasonForARequestIsLoggedAndADangerInItIsPassedOn() {
        long id = open("MED", "Graton", "E8480");

        command("#" + id + " need medic for a second patient whose son has a knife!")
                .ok();

        assertThat(log(id)).contains("Asked for: medic for a second patient whose son has a knife");
        assertThat(tasks(id))
                .anyMatch(it -> it.startsWith("Tell E8480 to stage"))
                .anyMatch(it -> it.matches("Tell MEDIC\\d+ to stage.*"));
    }

    @ParameterizedTest
    @CsvSource({
        "GSW to the chest, true",
        "man was shot in the leg, true",
        "he says he will kill the crew, true",
        "patient has stabbing chest pain, false",
        "no shots fired, false",
        "second floor at the rear, false"
    })
    void aNoteIsJudgedAsACallersWordsWouldBe(String note, boolean stage) {
        long id = open("MED", "Graton", "E8480");

        command("#" + id + " note " + note).ok();

        assertThat(tasks(id)).hasSize(stage ? 1 : 0);
    }
}
