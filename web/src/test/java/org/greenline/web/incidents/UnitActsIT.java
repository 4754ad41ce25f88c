package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.pagesTo;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.stateOf;
import static org.greenline.web.incidents.Shift.statusOf;
import static org.greenline.web.incidents.Shift.tasksOn;
import static org.greenline.web.incidents.Shift.texts;
import static org.greenline.web.incidents.Shift.unitsOn;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a dispatcher does with a unit beside its plain statuses. */
class UnitActsIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        command("E2 available");
    }

    private static List<String> struck(long id) {
        return dispatcher()
                .get("/incidents/" + id + "/log")
                .ok()
                .valueStream()
                .filter(line -> line.get("struck").asBoolean())
                .map(line -> line.get("text").asString())
                .toList();
    }

    private static Instant since(long id) {
        return Instant.parse(read(id).at("/units/0/statusSince").asString());
    }

    private static JsonNode unit(String designator) {
        return dispatcher()
                .get("/units")
                .ok()
                .valueStream()
                .filter(it -> it.get("designator").asString().equals(designator))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aDivertedUnitIsPagedAndTheCallThatLostItWaitsAgain() {
        long assist = open("SER-PA", "Piner High", "E1");
        long fire = open("STRUC", "Montgomery High");
        command("E1 enroute");

        assertThat(answerTo("E1 divert #" + fire)).contains("Diverted E1", "#" + assist + " has no unit now");

        assertThat(unitsOn(fire)).containsExactly("E1");
        assertThat(statusOf("E1")).isEqualTo("DISPATCHED");
        assertThat(stateOf(assist)).isEqualTo("WAITING");
        assertThat(read(assist).at("/recommendation/units")).hasSize(1);
        assertThat(pagesTo("E1", fire)).singleElement().asString().contains("DIVERTED", "#" + assist);

        assertThat(tasksOn(fire)).anyMatch(task -> task.startsWith("Tell E1: you are diverted"));
        assertThat(refusalOf("E1 divert #" + fire, 409)).contains("already on");
        assertThat(refusalOf("#" + assist + " E1 cancel", 409)).contains("no longer on");

        command("E1 divert #" + assist);
        assertThat(tasksOn(fire)).noneMatch(task -> task.contains("you are diverted"));
    }

    @Test
    void aUnitWithAPatientIsNeverTakenAway() {
        long medical = open("MED", "Piner High", "MEDIC301");
        long other = open("MED", "Montgomery High");
        command("MEDIC301 transporting Memorial");

        for (String line : List.of("MEDIC301 divert #" + other, "MEDIC301 cancel", "MEDIC301 swap E1")) {
            assertThat(refusalOf(line, 409)).contains("has a patient");
        }
        assertThat(read(medical).at("/units/0/destination").asString()).isEqualTo("Memorial");

        command("MEDIC301 transporting to Kaiser");
        assertThat(read(medical).at("/units/0/destination").asString()).isEqualTo("Kaiser");
        assertThat(logged(medical, "Transporting to")).hasSize(2);

        command("MEDIC301 undo");
        assertThat(statusOf("MEDIC301")).isEqualTo("TRANSPORTING");
        assertThat(read(medical).at("/units/0/destination").asString()).isEmpty();
    }

    @Test
    void twoDispatchersWhoDivertAcrossEachOtherLoseNoUnit() throws Exception {
        long first = open("MED", "Piner High", "E1");
        long second = open("MED", "Montgomery High", "E2");

        List<Reply> replies = Shift.race(
                2,
                n -> dispatcher()
                        .post(
                                "/radio/diversions",
                                Map.of("units", List.of("E" + (n + 1)), "to", n == 0 ? second : first)));

        assertThat(replies).extracting(Reply::status).containsOnly(200);
        assertThat(unitsOn(first)).containsExactly("E2");
        assertThat(unitsOn(second)).containsExactly("E1");
    }

    @Test
    void aSwapReplacesAUnitOrExchangesTwo() {
        long first = open("SER-PA", "Piner High", "E1");
        long second = open("SER-PA", "Montgomery High", "E3");

        dispatcher().post("/radio/swaps", Map.of("unit", "E2", "with", "E1")).ok();
        assertThat(unitsOn(first)).containsExactly("E2");
        assertThat(statusOf("E1")).isEqualTo("AVAILABLE");

        assertThat(pagesTo("E2", first)).singleElement().asString().contains("In place of E1");

        command("E2 swap with E3");
        assertThat(unitsOn(first)).containsExactly("E3");
        assertThat(unitsOn(second)).containsExactly("E2");
        assertThat(read(first).at("/recommendation/units")).isEmpty();
    }

    @Test
    void aSwapForAUnitThatCannotGoChangesNothing() {
        long id = open("SER-PA", "Piner High", "E1");
        command("E2 oos");

        assertThat(refusalOf("E1 swap E2", 409)).contains("E2 is not available");
        assertThat(unitsOn(id)).containsExactly("E1");
    }

    @Test
    void cancellingTheLastUnitBeforeAnyArrivedLeavesTheCallWaiting() {
        long id = open("MED", "Piner High", "E1", "MEDIC301");

        dispatcher()
                .post("/radio/cancellations", Map.of("units", List.of("MEDIC301")))
                .ok();

        assertThat(read(id).at("/recommendation/units")).isEmpty();

        assertThat(answerTo("E1 cancel")).contains("Tell those on the way: E1.", "has no unit now");
        assertThat(stateOf(id)).isEqualTo("WAITING");
        assertThat(refusalOf("E1 cancel", 409)).contains("not on an incident");
    }

    @Test
    void undoingGoesBackOneStatusAtATimeAndKeepsEachLineStruck() {
        long id = open("STRUC", "Piner High", "E1");
        command("E1 enroute");
        Instant enRoute = since(id);
        command("E1 onscene");

        command("E1 undo");
        assertThat(statusOf("E1")).isEqualTo("EN_ROUTE");
        assertThat(since(id)).isBeforeOrEqualTo(enRoute);
        assertThat(read(id).at("/report/dueSince").isString()).isFalse();

        dispatcher().post("/radio/undo", Map.of("unit", "E1")).ok();
        assertThat(statusOf("E1")).isEqualTo("DISPATCHED");
        assertThat(struck(id)).containsExactly("E1: En route.", "E1: On scene.");
        assertThat(refusalOf("E1 undo", 409)).contains("E1 cancel");
    }

    @Test
    void undoingAWrongClearPutsTheUnitBackAndTakesBackItsCancellation() {
        long id = open("MED", "Piner High", "MEDIC301");
        command("MEDIC301 enroute");
        command("MEDIC301 clear");
        assertThat(tasksOn(id)).anyMatch(task -> task.contains("released before it arrived"));

        command("#" + id + " MEDIC301 undo");

        assertThat(unitsOn(id)).containsExactly("MEDIC301");
        assertThat(statusOf("MEDIC301")).isEqualTo("EN_ROUTE");
        assertThat(tasksOn(id)).singleElement().asString().contains("you are not cancelled");
        assertThat(pagesTo("MEDIC301", id)).anyMatch(page -> page.contains("NOT CANCELLED"));
    }

    @Test
    void aClearIsNotUndoneOnceTheUnitHasGoneElsewhere() {
        long first = open("MED", "Piner High", "E1");
        command("E1 clear");
        long second = open("MED", "Montgomery High", "E1");
        command("E1 enroute");

        assertThat(refusalOf("#" + first + " E1 undo", 409)).contains("was not on #" + first);
        assertThat(unitsOn(second)).containsExactly("E1");
        assertThat(statusOf("E1")).isEqualTo("EN_ROUTE");
    }

    @Test
    void aCommanderWhoClearsGivesUpCommandUnlessThatIsUndone() {
        long id = open("STRUC", "Piner High", "E1", "E3");
        command("E1 E3 onscene");
        command("#" + id + " ic E1");

        assertThat(answerTo("E1 clear")).contains("Nobody has command");
        assertThat(read(id).get("command").asString()).isEmpty();
        assertThat(read(id).get("commandGivenUpBy").asString()).isEqualTo("E1");
        assertThat(tasksOn(id)).anyMatch(task -> task.contains("nobody has command"));

        command("E1 undo");
        assertThat(read(id).get("command").asString()).isEqualTo("E1");
        assertThat(tasksOn(id)).noneMatch(task -> task.contains("nobody has command"));
    }

    @Test
    void aLateStepGoesIntoTheRecordAndACorrectedTimeStrikesTheFirst() {
        long id = open("MED", "Piner High", "E1");
        Instant dispatched = since(id);
        command("E1 onscene");
        Instant logged = since(id);
        Instant arrived = dispatched
                .plus(Duration.between(dispatched, logged).dividedBy(2))
                .truncatedTo(ChronoUnit.MICROS);

        assertThat(answerTo("E1 enroute " + dispatched)).contains("It is still On scene");
        dispatcher()
                .post("/radio/statuses", Map.of("units", List.of("E1"), "status", "ON_SCENE", "at", arrived.toString()))
                .ok();

        assertThat(statusOf("E1")).isEqualTo("ON_SCENE");
        assertThat(since(id)).isEqualTo(arrived);
        assertThat(struck(id)).containsExactly("E1: On scene.");
        assertThat(refusalOf("E1 enroute " + logged, 422)).contains("Correct that time first");
        command("E1 clear");
        assertThat(refusalOf("#" + id + " time E1 enroute " + logged, 422)).contains("Correct that time first");
    }

    @Test
    void aTimeBeforeTheDispatchOrInTheFutureIsRefused() {
        long id = open("MED", "Piner High", "E1");

        assertThat(refusalOf("E1 onscene 10 min ago", 422)).contains("is before E1");
        assertThat(refusalOf("E1 onscene " + Instant.now().plusSeconds(600), 422))
                .contains("has not come yet");
        assertThat(refusalOf("E1 onscene 2561", 422)).contains("not a time of day");
        assertThat(statusOf("E1")).isEqualTo("DISPATCHED");
        assertThat(struck(id)).isEmpty();
    }

    @Test
    void aUnitGoesOutOfServiceWithAReasonThatSurvivesAWrongReturn() {
        assertThat(answerTo("E2 oos flat tire for 2 h")).contains("Out of service (flat tire) until");
        command("E2 available");
        assertThat(unit("E2").path("outOfService").isObject()).isFalse();

        command("E2 undo");
        assertThat(unit("E2").at("/outOfService/reason").asString()).isEqualTo("flat tire");
        assertThat(Instant.parse(unit("E2").at("/outOfService/expectedBack").asString()))
                .isAfter(Instant.now().plus(Duration.ofMinutes(110)));

        command("E2 available");
        command("E2 oos");
        assertThat(unit("E2").path("outOfService").isObject()).isFalse();
    }

    @Test
    void aDispositionIsLoggedAndWordsOnTheWrongStatusAreRefused() {
        long id = open("FA-RES", "Piner High", "E1");
        dispatcher()
                .post(
                        "/radio/statuses",
                        Map.of("units", List.of("E1"), "status", "ON_SCENE", "destination", "Memorial"))
                .expect(422);
        assertThat(refusalOf("E1 clear to enter the building", 422)).contains("Nothing was done");
        command("E1 onscene");

        command("E1 clear false alarm");

        assertThat(logged(id, "E1: Available (false alarm), and released.")).hasSize(1);
        assertThat(stateOf(id)).isEqualTo("FINISHED");
    }

    @Test
    void sendingAUnitThatIsThereSaysSo() {
        long id = open("MED", "Piner High", "E1");

        assertThat(answerTo("#" + id + " send E1"))
                .isEqualTo("Nothing was sent. E1 is already on #" + id + ": Dispatched.");
        assertThat(answerTo("#" + id + " send E1 E3"))
                .startsWith("Dispatched E3")
                .contains("E1 is already on");
        assertThat(texts(read(id).get("units"), "designator")).containsExactly("E1", "E3");
    }
}
