package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.incident;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A call's caller, priority and place, and how it waits, is held, ends, is merged and is reopened. */
class IncidentStatesIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static JsonNode openWith(String type, String location, Map<String, Object> more) {
        Map<String, Object> body = incident(type, location);
        body.putAll(more);
        return dispatcher().post("/incidents", body).expect(201);
    }

    private static JsonNode post(long id, String route, Object body) {
        return dispatcher().post("/incidents/" + id + "/" + route, body).ok();
    }

    @Test
    void aCallerIsKeptWithTheCallOrGivenAfterIt() {
        JsonNode opened = openWith("MED", "Piner High", Map.of("caller", Map.of("name", "Front office")));
        long id = opened.get("id").asLong();
        assertThat(opened).isEqualTo(read(id));

        command("#" + id + " caller (707) 555-0142");
        JsonNode later = post(id, "calls", Map.of("narrative", "in the gym", "caller", Map.of("phone", "555-0199")));

        assertThat(later.at("/caller/name").asString()).isEqualTo("Front office");
        assertThat(texts(later.get("callers"), "phone")).containsExactly("(707) 555-0142", "555-0199");
        assertThat(refusalOf("#" + id + " caller says he is not breathing", 422))
                .contains("does not look like a name");
    }

    @Test
    void aPriorityComesFromTheManualAndAnOverrideYieldsOnlyToGraverNews() {
        long id = open("MED", "Piner High");
        assertThat(read(id).get("priority").asInt()).isEqualTo(2);

        assertThat(post(id, "priority", Map.of("priority", 4))
                        .get("priorityOverridden")
                        .asBoolean())
                .isTrue();
        command("#" + id + " type FA-RST");
        assertThat(read(id).get("priority").asInt()).isEqualTo(4);

        assertThat(post(id, "calls", Map.of("narrative", "now he is not breathing"))
                        .get("priority")
                        .asInt())
                .isEqualTo(1);
        assertThat(refusalOf("#" + id + " priority 0", 422)).contains("1, 2, 3, 4 or 5");
        assertThat(openWith("SER-PA", "Windsor High", Map.of("priority", 1))
                        .get("priority")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aCallWaitsIsHeldIsWorkedFinishesAndIsReopened() {
        long id = open("SER-PA", "Piner High");
        assertThat(stateOf(id)).isEqualTo("WAITING");
        command("#" + id + " hold 20 min until the road opens");
        assertThat(stateOf(id)).isEqualTo("HELD");
        assertThat(read(id).get("holdReason").asString()).isEqualTo("until the road opens");

        command("E1 to #" + id);
        assertThat(stateOf(id)).isEqualTo("ACTIVE");
        assertThat(refusalOf("#" + id + " hold 20", 409)).contains("has E1");
        command("E1 onscene");
        command("E1 clear");
        assertThat(stateOf(id)).isEqualTo("FINISHED");

        assertThat(post(id, "close", "").get("state").asString()).isEqualTo("CLOSED");
        JsonNode reopened = post(id, "reopen", Map.of("reason", "fell again"));
        assertThat(reopened.get("state").asString()).isEqualTo("WAITING");
        assertThat(reopened.at("/recommendation/units")).hasSize(1);
        dispatcher().post("/incidents/" + id + "/reopen", "").expect(409);
    }

    @Test
    void aHoldEndsWhenTheCallBecomesMoreUrgent() {
        long id = open("SER-PA", "Piner High");
        post(id, "hold", "");

        post(id, "calls", Map.of("narrative", "she is unconscious now"));

        assertThat(stateOf(id)).isEqualTo("WAITING");
        assertThat(logged(id, "No longer held")).hasSize(1);
    }

    @Test
    void anIncidentIsOnItsAreasControlChannelUntilItIsGivenAnother() {
        long id = open("MED", "Piner High");
        assertThat(read(id).get("controlChannel").asString()).isEqualTo("Control 3");
        assertThat(read(open("MED", "Cloverdale")).get("controlChannel").asString())
                .isEqualTo("Control 2");

        command("#" + id + " cmd control 4");
        assertThat(read(id).get("controlChannel").asString()).isEqualTo("Control 4");
    }

    @Test
    void aNewCallersWordsMakeAHeldOrFinishedCallWaitAgain() {
        long held = open("STRUC", "Piner High");
        post(held, "hold", "");
        long finished = open("MED", "Windsor High", "E1");
        command("E1 onscene");
        command("E1 clear");

        for (long id : List.of(held, finished)) {
            JsonNode now = post(id, "calls", Map.of("narrative", "it is getting worse"));
            assertThat(now.get("state").asString()).isEqualTo("WAITING");
            assertThat(texts(now.at("/recommendation/units"), "kind")).contains("ENGINE");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPatientWhoIsMergedWithAFireStillNeedsAnAmbulance(boolean intoTheFire) {
        long fire = open("VEG", "Annapolis", "E1");
        long patient = open("MED", "Annapolis");

        command(intoTheFire ? "#" + patient + " merge #" + fire : "#" + fire + " merge #" + patient);

        assertThat(texts(dispatcher().get("/outstanding").ok().get("requests"), "wording"))
                .singleElement()
                .asString()
                .contains("ALS ambulance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 Piner High                   | Sonoma room         | Piner High, Sonoma room          | Piner High School
 Piner High                   | by the Windsor gate | Piner High, by the Windsor gate  | Piner High School
 Piner High                   | 214                 | Piner High, 214                  | Piner High School
 Piner High                   | 100 yards north     | Piner High, 100 yards north      | Piner High School
 Piner High                   | Santa Rosa          | Piner High, Santa Rosa           | Piner High School
 Piner High                   | Cloverdale          | Cloverdale                       | Cloverdale
 Piner High                   | Windsor High        | Windsor High                     | Windsor High School
 Graton                       | 12 Nowhere Ln       | 12 Nowhere Ln, Graton            | Graton
            12 Nowhere Ln                | Graton              | 12 Nowhere Ln, Graton            | Graton
 12 Nowhere Ln, Graton        | Cloverdale          | 12 Nowhere Ln, Cloverdale        | Cloverdale
 12 Nowhere Ln, Graton        | 21                  | 21 Nowhere Ln, Graton            | Graton
 12 Nowhere Ln, Graton, apt 4 | apt 14              | 12 Nowhere Ln, Graton, apt 14    | Graton
 """)
    void aBetterLocationKeepsWhatWasKnown(String known, String typed, String text, String place) {
        JsonNode now =
                post(open("MED", known), "location", Map.of("text", typed)).get("location");

        assertThat(now.get("text").asString()).isEqualTo(text);
        assertThat(now.get("place").asString()).isEqualTo(place);
    }

    @Test
    void aClosedIncidentHasNothingToDo() {
        long id = open("STAB", "Piner High", "E1");
        assertThat(tasksOn(id)).isNotEmpty();

        assertThat(post(id, "close", "").get("tasks")).isEmpty();
    }

    @Test
    void aMergeKeepsTheUnitsCallsWarningsRequestsAndTheGraverType() {
        long kept = openWith("INV-S", "Piner High", Map.of("narrative", "smoke in the area", "units", List.of("E1")))
                .get("id")
                .asLong();
        long other = openWith(
                        "STRUC",
                        "Piner High, the gym",
                        Map.of(
                                "narrative",
                                "flames, and a man with a gun",
                                "units",
                                List.of("E3"),
                                "caller",
                                Map.of("phone", "555-0142")))
                .get("id")
                .asLong();
        command("E3 enroute");
        command("#" + other + " note wires down at the gate");
        command("#" + other + " st C at Fairgrounds 0700 tomorrow!");

        JsonNode merged = post(other, "merge", Map.of("into", kept));

        assertThat(merged.get("id").asLong()).isEqualTo(kept);
        assertThat(merged.get("eventType").asString()).isEqualTo("STRUC");
        assertThat(merged.get("priority").asInt()).isEqualTo(1);
        assertThat(merged.get("calls").asInt()).isEqualTo(2);
        assertThat(merged.get("narrative").asString()).isEqualTo("smoke in the area");
        assertThat(merged.at("/caller/phone").asString()).isEqualTo("555-0142");
        assertThat(unitsOn(kept)).containsExactly("E1", "E3");
        assertThat(statusOf("E3")).isEqualTo("EN_ROUTE");
        assertThat(tasksOn(kept))
                .anyMatch(task -> task.startsWith("Tell E1 to stage"))
                .anyMatch(task -> task.startsWith("Tell E3: #" + other));
        assertThat(logged(kept, "wires down at the gate")).hasSize(1);
        assertThat(pagesTo("E3", kept)).singleElement().asString().contains("MERGED");
        assertThat(refusalOf("#" + other + " note propane tank", 409)).contains("merged into #" + kept);
        assertThat(texts(dispatcher().get("/outstanding").ok().get("requests"), "incident"))
                .containsExactly(String.valueOf(kept));
        assertThat(read(other).get("mergedInto").asLong()).isEqualTo(kept);
        assertThat(stateOf(other)).isEqualTo("CLOSED");

        command("E3 onscene");
        assertThat(logged(kept, "E3: On scene")).hasSize(1);
    }

    @Test
    void twoMergesInOppositeDirectionsLeaveOneIncidentWithBothUnits() throws Exception {
        List<Long> ids = List.of(open("MED", "Piner High", "E1"), open("MED", "Piner High", "E3"));

        List<Reply> replies = Shift.race(
                2, n -> dispatcher().post("/incidents/" + ids.get(n) + "/merge", Map.of("into", ids.get(1 - n))));

        assertThat(replies).extracting(Reply::status).containsExactlyInAnyOrder(200, 409);
        assertThat(ids.stream().map(Shift::unitsOn).map(List::size)).containsExactlyInAnyOrder(0, 2);
    }

    @Test
    void aCallNeverDisappearsIntoOneThatWouldHideIt() {
        long waiting = open("MED", "Piner High");
        long burn = open("CONTROL", "Piner High");
        long finished = open("MED", "Piner High", "E1");
        command("E1 onscene");
        command("E1 clear");

        assertThat(refusalOf("#" + waiting + " merge #" + burn, 409)).contains("only tracked");
        assertThat(refusalOf("#" + waiting + " merge #" + waiting, 422)).contains("into itself");
        command("#" + waiting + " merge into #" + finished);
        assertThat(stateOf(finished)).isEqualTo("WAITING");
    }

    @Test
    void aFreedUnitIsOfferedToTheMostUrgentWaitingCall() {
        open("SER-PA", "Piner High", "E1");
        long routine = open("SER-PA", "38.4405, -122.7141");
        long urgent = open("MED", "38.4405, -122.7141");
        command("E1 onscene");

        assertThat(answerTo("E1 clear")).contains("#" + urgent + ": E1").doesNotContain("#" + routine);

        JsonNode offers = dispatcher().get("/outstanding").ok().get("offers");
        assertThat(texts(offers, "incident")).containsExactly(String.valueOf(urgent), String.valueOf(routine));
        command(offers.at("/0/command").asString());
        assertThat(unitsOn(urgent)).contains("E1");
    }

    @Test
    void aBurnHasAnEndTimeAndShowsOnASmokeCallNearby() {
        Instant end = Instant.now().plus(Duration.ofHours(3)).truncatedTo(ChronoUnit.SECONDS);
        long burn = openWith("CONTROL", "Piner High", Map.of("endsAt", end.toString()))
                .get("id")
                .asLong();
        long smoke = open("INV-S", "Piner High");

        assertThat(stateOf(burn)).isEqualTo("ACTIVE");
        assertThat(texts(dispatcher().get("/incidents/" + smoke + "/nearby").ok(), "endsAt"))
                .containsExactly(end.toString());
        assertThat(refusalOf("#" + smoke + " ends 1 h", 409)).contains("Only a tracked event");

        command("#" + burn + " type VEG");
        assertThat(stateOf(burn)).isEqualTo("WAITING");
        assertThat(read(burn).path("endsAt").isString()).isFalse();
    }

    @Test
    void aDetailIsAddedToThePlaceAndAnotherAddressReplacesIt() {
        long id = open("MED", "Piner High School", "E1");
        JsonNode school = read(id).get("location");

        JsonNode detailed =
                post(id, "location", Map.of("text", "rear of the gym")).get("location");
        assertThat(detailed.get("text").asString()).isEqualTo("Piner High School, rear of the gym");
        assertThat(detailed.get("lat")).isEqualTo(school.get("lat"));
        assertThat(pagesTo("E1", id)).contains("MOVE Now at Piner High School, rear of the gym.");

        JsonNode moved = post(id, "location", Map.of("text", "455 Nowhere Ln")).get("location");
        assertThat(moved.get("text").asString()).isEqualTo("455 Nowhere Ln");
        assertThat(moved.path("lat").isNumber()).isFalse();
        assertThat(answerTo("#" + id + " need 1 engine")).contains("#" + id + " is unlocated");
    }

    @Test
    void aCorrectedNumberKeepsTheSraOverrideWhichCanBeChangedAlone() {
        long id = openWith("VEG", "", Map.of("location", Map.of("text", "120 Nowhere Ln, Coffey Park", "sra", true)))
                .get("id")
                .asLong();

        JsonNode corrected =
                post(id, "location", Map.of("text", "210 Nowhere Ln")).get("location");
        assertThat(corrected.get("text").asString()).isEqualTo("210 Nowhere Ln, Coffey Park");
        assertThat(corrected.get("sra").asBoolean()).isTrue();
        assertThat(corrected.get("approximate").asBoolean()).isTrue();

        JsonNode alone = post(id, "location", Map.of("sra", false)).get("location");
        assertThat(alone.get("sra").asBoolean()).isFalse();
        assertThat(alone.get("text")).isEqualTo(corrected.get("text"));

        assertThat(post(id, "location", Map.of("text", "Guerneville"))
                        .at("/location/sra")
                        .asBoolean())
                .as("an override does not follow the call across the county")
                .isTrue();
    }
}
