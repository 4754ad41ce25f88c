package org.greenline.web.casualties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.casualties.Casualties.onScene;
import static org.greenline.web.casualties.Casualties.patients;
import static org.greenline.web.casualties.Casualties.trips;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.tasksOn;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PatientRoutesIT extends ApiTest {
    private long id;
    private String crash;

    @BeforeEach
    void open() {
        id = Shift.open("MCI", "Piner High", "MEDIC301", "MEDIC501", "E1");
        crash = "#" + id;
        command("MEDIC301 MEDIC501 E1 onscene");
    }

    @AfterEach
    void clear() {
        Casualties.clear();
    }

    private JsonNode report(Map<String, String> answers) {
        return dispatcher()
                .post("/incidents/" + id + "/reports", Map.of("from", "E1", "answers", answers))
                .ok();
    }

    private String destination() {
        return read(id).get("units")
                .valueStream()
                .filter(it -> it.get("designator").asString().equals("MEDIC301"))
                .findFirst()
                .orElseThrow()
                .get("destination")
                .asString();
    }

    @Test
    void aReportThatDoesNotAddUpIsTakenWithAWarningAndATaskUntilItIsPutRight() {
        JsonNode filed = report(Map.of("Patients", "5", "Immediate", "8", "Delayed", "12", "Deceased", "2"));
        assertThat(filed.get("warning").asString()).contains("the total is 5, but the classes make 20");
        assertThat(filed.get("paraphrase").asString()).contains("2 deceased");
        assertThat(tasksOn(id)).anyMatch(task -> task.startsWith("The count does not add up"));
        assertThat(onScene(id)).isEqualTo("20 still on scene: 8 immediate, 12 delayed. Also 2 deceased.");

        command(crash + " patients 22");
        assertThat(patients(id).get("warning").asString()).isEmpty();
        assertThat(tasksOn(id)).noneMatch(task -> task.startsWith("The count does not add up"));
    }

    @Test
    void reportsAndLinesKeepOneCountAndAStruckReportLeavesIt() {
        report(Map.of("Immediate", "8", "Delayed", "12"));
        assertThat(answerTo(crash + " patients 6 red")).contains("6 immediate (was 8)");
        assertThat(dispatcher()
                        .get("/incidents/" + id + "/report-form")
                        .ok()
                        .at("/answers/Immediate")
                        .asString())
                .isEqualTo("6");
        report(Map.of("Immediate", "8"));
        command(crash + " patients +1 delayed");
        assertThat(onScene(id)).isEqualTo("21 still on scene: 8 immediate, 13 delayed.");

        long second = dispatcher()
                .get("/incidents/" + id + "/log")
                .ok()
                .valueStream()
                .filter(it -> it.get("text").asString().contains("reports: 8 immediate."))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asLong();
        dispatcher()
                .post("/incidents/" + id + "/log/" + second + "/correction", Map.of())
                .ok();
        assertThat(onScene(id)).isEqualTo("19 still on scene: 6 immediate, 13 delayed.");
        command(crash + " patients undo");
        assertThat(answerTo(crash + " patients")).contains("18 in all: 6 immediate, 12 delayed");
    }

    @Test
    void anAmbulanceMakesSeveralTripsAndChangesItsHospitalOnTheWay() {
        command(crash + " patients 3 immediate 4 delayed");
        assertThat(answerTo("MEDIC301 transporting 2 immediate to Memorial"))
                .startsWith("MEDIC301: Transporting to Memorial.")
                .contains("5 still on scene");
        assertThat(destination()).isEqualTo("Memorial");
        command("MEDIC301 transporting Sutter");
        command("MEDIC301 hospital");
        command("MEDIC301 enroute");
        command("MEDIC301 onscene");
        command("MEDIC301 transporting 3 delayed");
        assertThat(destination()).isEmpty();
        command("MEDIC301 transporting Kaiser");
        assertThat(trips(id))
                .containsExactly("MEDIC301 took 2 immediate to Sutter", "MEDIC301 took 3 delayed to Kaiser");
        assertThat(onScene(id)).isEqualTo("2 still on scene: 1 immediate, 1 delayed.");

        command(crash + " patients 2 delayed remaining");
        assertThat(patients(id).at("/classes/1/counted").asInt()).isEqualTo(5);
    }

    @Test
    void undoingAStatusTakesBackWhatItSaid() {
        command(crash + " patients 3 immediate");
        command("MEDIC301 transporting 1 immediate to Memorial");
        command("MEDIC301 transporting 2 immediate");
        command("MEDIC301 hospital");
        command("MEDIC301 undo");
        assertThat(trips(id)).containsExactly("MEDIC301 took 2 immediate to Memorial");
        command("MEDIC301 undo");
        assertThat(trips(id)).containsExactly("MEDIC301 took 1 immediate to Memorial");
        assertThat(destination()).isEqualTo("Memorial");
        assertThat(answerTo("MEDIC301 undo")).contains("3 still on scene");
        assertThat(trips(id)).isEmpty();
    }

    @Test
    void aTripWithNoNumberCountsAsOneEvenIfItLeftBeforeTheCount() {
        command("MEDIC301 transporting Memorial");
        assertThat(patients(id).get("kept").asBoolean()).isFalse();
        command(crash + " patients 3 immediate 4 delayed");
        assertThat(onScene(id))
                .isEqualTo("6 still on scene: 3 immediate, 4 delayed, less 1 taken with no class given.");
        assertThat(answerTo("MEDIC501 hospital")).contains("MEDIC501 took 1 (no number given)", "\"MEDIC501 took\"");

        command("MEDIC301 clear");
        command("MEDIC301 took 2 delayed");
        command(crash + " patients trip 2 1 red to Kaiser");
        assertThat(trips(id))
                .containsExactly("MEDIC301 took 2 delayed to Memorial", "MEDIC501 took 1 immediate to Kaiser");
        assertThat(onScene(id)).isEqualTo("4 still on scene: 2 immediate, 2 delayed.");
    }

    @Test
    void aTransportThatIsEnteredLateOrRetimedIsOneTrip() {
        command(crash + " patients 3 immediate");
        command("MEDIC301 hospital");
        command("MEDIC301 transporting 2 immediate to Memorial at "
                + read(id).get("openedAt").asString());
        assertThat(trips(id)).containsExactly("MEDIC301 took 2 immediate to Memorial");
        assertThat(destination()).isEqualTo("Memorial");
        command("MEDIC301 undo");
        assertThat(trips(id)).hasSize(1);
        command("MEDIC301 undo");
        assertThat(trips(id)).isEmpty();
    }

    @Test
    void thoseSaidToRemainAreNotLessenedByAnEarlierTripWithNoClass() {
        command(crash + " patients 3 immediate 4 delayed");
        command("MEDIC301 transporting Memorial");
        command(crash + " patients 2 immediate 4 delayed remaining");
        assertThat(onScene(id)).isEqualTo("6 still on scene: 2 immediate, 4 delayed.");
        command("MEDIC301 took 1 immediate");
        assertThat(patients(id).get("onScene").asInt()).isEqualTo(6);
    }

    @Test
    void moreTakenThanCountedIsQuestionedUntilTheTripIsStruck() {
        command(crash + " patients 2 immediate");
        command("MEDIC301 transporting 2 immediate to Memorial");
        assertThat(answerTo("MEDIC301 oos")).contains("patients trip 1 none");
        command("MEDIC301 available");
        assertThat(answerTo("MEDIC501 transporting 2 immediate to Memorial"))
                .contains("4 immediate taken, of 2 counted");
        command(crash + " patients trip 1 none");
        assertThat(tasksOn(id)).noneMatch(task -> task.contains("does not add up"));
        assertThat(onScene(id)).isEqualTo("No patient is left on scene.");
    }

    @Test
    void aMergeKeepsEveryTripOnceAndTheGreaterCount() {
        long other = Shift.open("MCI", "Piner High");
        command("beds Memorial 5");
        command(crash + " patients 3 immediate 1 minor");
        command("#" + other + " patients 2 immediate 6 delayed");
        command("MEDIC301 transporting 2 immediate to Memorial");
        command(crash + " merge #" + other);
        assertThat(onScene(other))
                .isEqualTo(
                        "8 still on scene: 1 immediate, 6 delayed, 1 minor. Up to 2 immediate besides, if the merged incidents had different patients.");
        assertThat(tasksOn(other)).anyMatch(task -> task.startsWith("Ask command for the count"));
        assertThat(Casualties.hospital("Memorial").at("/beds/left").asInt()).isEqualTo(3);

        command("MEDIC301 transporting Sutter");
        assertThat(trips(other)).containsExactly("MEDIC301 took 2 immediate to Sutter");
        assertThat(refusalOf(crash + " patients 4 red", 409)).contains("merged into #" + other);
    }

    @Test
    void aMergeThatMayHidePatientsSaysSoUntilTheirClassIsGivenAgain() {
        long other = Shift.open("MCI", "Piner High");
        command(crash + " patients 3 red");
        command(crash + " patients released 3 red");
        command("#" + other + " patients 2 red");
        command("#" + other + " merge " + crash);
        assertThat(onScene(id)).startsWith("Up to 2 immediate may still be on scene");
        command(crash + " patients 0 green");
        assertThat(patients(id).get("unsettled").asInt()).isEqualTo(2);
        command(crash + " patients 3 red");
        assertThat(onScene(id)).isEqualTo("No patient is left on scene.");
        assertThat(tasksOn(id)).noneMatch(task -> task.startsWith("Ask command for the count"));
        command(crash + " patients undo");
        assertThat(answerTo(crash + " close")).contains("Up to 2 immediate may still be on scene");
    }

    @Test
    void aReportThatLowersTheCountWarnsAndLogsWhatItWas() {
        command(crash + " patients 8 red 12 yellow");
        assertThat(report(Map.of("Immediate", "5")).get("warning").asString()).contains("from 8 to 5 immediate");
        assertThat(logged(id, "5 immediate (was 8)")).hasSize(1);
    }

    @Test
    void aUnitThatHasNotBeenBackOnSceneGoesOnWithTheSamePatients() {
        command(crash + " patients 3 red");
        command("MEDIC301 transporting 1 red to Sutter");
        command("MEDIC301 hospital");
        assertThat(answerTo("MEDIC301 transporting 1 red to Memorial")).contains("the same patients going on");
        command("MEDIC301 hospital");
        command("MEDIC301 enroute");
        command("MEDIC301 transporting Kaiser");
        assertThat(trips(id)).containsExactly("MEDIC301 took 1 immediate to Kaiser");

        command("MEDIC301 hospital");
        command("MEDIC301 onscene");
        command("MEDIC301 enroute");
        command("MEDIC301 transporting 1 red to Sutter");
        assertThat(onScene(id)).isEqualTo("1 still on scene: 1 immediate.");
    }

    @Test
    void aUnitThatWasNeverOnSceneTakesNobodyOffTheCountUntilItsPatientsAreGiven() {
        command("MEDIC301 clear");
        long other = Shift.open("MCI", "Montgomery High", "MEDIC301");
        command("#" + other + " patients 1 red");
        assertThat(answerTo("MEDIC301 hospital")).contains("not known to have taken anyone");
        assertThat(onScene(other)).isEqualTo("1 still on scene: 1 immediate.");
        assertThat(tasksOn(other)).anyMatch(task -> task.contains("MEDIC301 took"));
        command("MEDIC301 took 1 red");
        assertThat(onScene(other)).isEqualTo("No patient is left on scene.");
        assertThat(tasksOn(other)).noneMatch(task -> task.contains("MEDIC301 took"));
    }

    @Test
    void theSameWordsTwiceAreQuestioned() {
        command(crash + " patients 6 delayed 1 minor");
        command(crash + " patients released 2 delayed to Kaiser by bus");
        assertThat(answerTo(crash + " patients released 2 delayed to Kaiser by bus"))
                .contains("may be the same patients");
        assertThat(tasksOn(id)).anyMatch(task -> task.startsWith("Check trip 2"));
        command(crash + " patients trip 2 none");
        assertThat(tasksOn(id)).noneMatch(task -> task.startsWith("Check trip 2"));
        assertThat(answerTo(crash + " patients released 1 green AMA"))
                .contains("1 minor left by their own choice (AMA)");
        command(crash + " patients +2 minor");
        assertThat(answerTo(crash + " patients +2 minor")).contains("The same numbers were added");
    }

    @Test
    void aCloseSaysWhoIsLeftAndTheNumbersCanStillBePutRight() {
        command(crash + " patients 1 immediate 6 minor");
        command("MEDIC301 transporting Memorial");
        assertThat(answerTo(crash + " close")).contains("6 still on scene");
        assertThat(logged(id, "At the close, 6 still on scene")).hasSize(1);
        command("MEDIC301 took 1 red");
        command(crash + " patients released 6 walking wounded to Kaiser by school bus");
        assertThat(trips(id))
                .containsExactly("MEDIC301 took 1 immediate to Memorial", "6 minor left for Kaiser by school bus");
        assertThat(patients(id).get("onScene").asInt()).isZero();
    }

    @Test
    void theRoutesDoWhatTheLinesDo() {
        String route = "/incidents/" + id;
        dispatcher()
                .post(route + "/patients", Map.of("total", 6, "classes", Map.of("red", 2, "minor", 4)))
                .ok();
        dispatcher()
                .post(route + "/patients", Map.of("meaning", "ADDED", "classes", Map.of("minor", 3)))
                .ok();
        assertThat(dispatcher()
                        .post(route + "/patients/undo", "")
                        .ok()
                        .at("/patients/total")
                        .asInt())
                .isEqualTo(6);
        dispatcher()
                .post(
                        "/radio/statuses",
                        Map.of("units", List.of("MEDIC301"), "status", "TRANSPORTING", "destination", "2 red to SRMH"))
                .ok();
        dispatcher()
                .post(route + "/transports", Map.of("classes", Map.of("minor", 4), "by", "bus"))
                .ok();
        dispatcher()
                .post(route + "/transports/1", Map.of("classes", Map.of("immediate", 1)))
                .ok();
        JsonNode patients =
                dispatcher().post(route + "/transports/2/strike", "").ok().get("patients");
        assertThat(patients.get("onScene").asInt()).isEqualTo(5);
        assertThat(patients.at("/transports/0/hospital").asString()).isEqualTo("Santa Rosa Memorial Hospital");
        assertThat(patients.at("/transports/0/classes/immediate").asInt()).isEqualTo(1);
    }

    @Test
    void badNumbersAreRefusedWithTheirCause() {
        String route = "/incidents/" + id;
        assertThat(dispatcher()
                        .post(route + "/patients", Map.of("classes", Map.of("purple", 1)))
                        .expect(422)
                        .toString())
                .contains("no triage class");
        assertThat(dispatcher()
                        .post(route + "/patients", Map.of("total", -1))
                        .expect(422)
                        .toString())
                .contains("from 0 to");
        assertThat(dispatcher().post(route + "/patients", Map.of()).expect(422).toString())
                .contains("Give a total");
        assertThat(refusalOf(crash + " patients -1 red", 422)).contains("cannot be taken off");
        assertThat(refusalOf(crash + " patients trip 9 none", 404)).contains("no trip 9");
        assertThat(refusalOf("MEDIC301 took 2 red", 409)).contains("has made no trip");
        assertThat(refusalOf("MEDIC301 MEDIC501 transporting 2 red to Kaiser", 422))
                .contains("a line of its own");
        dispatcher().get("/incidents/999999999/patients").expect(404);
        assertThat(patients(id).get("kept").asBoolean()).isFalse();
    }
}
