package org.greenline.web.premises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PremisesRoutesIT extends ApiTest {
    private static final String HOUSE = "31 Quince St, Graton";
    private static final String DOG = "Premise hazard at " + HOUSE + ": dog in yard";

    @AfterEach
    void clear() {
        Shift.closeEverything();
        Notes.withdrawAllButTheSamples();
    }

    @Test
    void aHazardIsToldOnceToTheFirstUnitsAndAgainToLaterOnes() {
        Notes.add("HAZARD", HOUSE, "dog in yard");
        long id = open("MED", "31 quince street apt 2 graton", "E7580");
        assertThat(hazardTasks(id)).containsExactly("Tell every unit: " + DOG);
        assertThat(Shift.read(id).at("/tasks/0/urgent").asBoolean()).isTrue();

        tickOffAll(id);
        command("#" + id + " location rear of the barn");
        assertThat(hazardTasks(id)).isEmpty();

        command("#" + id + " send E9381");
        assertThat(hazardTasks(id)).containsExactly("Tell E9381: " + DOG);
    }

    @Test
    void aHazardIsOnTheDispatchPage() {
        Notes.add("HAZARD", HOUSE, "dog in yard");

        assertThat(Shift.pagesTo("E7580", open("SER-PA", HOUSE, "E7580")))
                .containsExactly("DISPATCH Code 2. " + DOG + ".");
    }

    @Test
    void aHazardAtThePlaceOfALaterCallerOrAMergedCallStaysOnTheIncident() {
        Notes.add("HAZARD", HOUSE, "dog in yard");
        long called = open("MED", "Graton", "E7580");
        long merged = open("MED", "Graton");
        Shift.dispatcher()
                .post("/incidents/" + called + "/calls", Map.of("location", Map.of("text", HOUSE)))
                .ok();
        command("#" + open("MED", HOUSE) + " merge #" + merged);

        for (long id : List.of(called, merged)) {
            assertThat(hazardTasks(id)).singleElement().asString().endsWith("dog in yard");
            assertThat(Shift.dispatcher()
                            .get("/premises?incident=" + id)
                            .ok()
                            .at("/notes/0/uncertain")
                            .asBoolean())
                    .isTrue();
        }
        tickOffAll(merged);
        command("#" + merged + " send E9381");
        assertThat(hazardTasks(merged)).singleElement().asString().startsWith("Tell E9381: Premise hazard, if this is");
    }

    @Test
    void aHazardThatIsAddedLaterReachesACallWhoseLaterCallerGaveItsPlace() {
        long called = open("MED", "Graton", "E7580");
        Shift.dispatcher()
                .post("/incidents/" + called + "/calls", Map.of("location", Map.of("text", HOUSE)))
                .ok();

        Notes.add("HAZARD", HOUSE, "dog in yard");

        assertThat(hazardTasks(called))
                .first()
                .asString()
                .contains("Premise hazard, if this is")
                .endsWith("dog in yard");
    }

    @Test
    void theTaskFollowsAMoveAReopeningAndAWithdrawal() {
        long note = Notes.add("HAZARD", HOUSE, "dog in yard");
        long id = open("MED", "31 Quince St, Sebastopol");
        assertThat(hazardTasks(id)).isEmpty();

        command("#" + id + " location only " + HOUSE);
        assertThat(hazardTasks(id)).hasSize(1);
        command("#" + id + " location only 33 Quince St, Graton");
        assertThat(hazardTasks(id)).isEmpty();
        command("#" + id + " location only " + HOUSE);
        assertThat(hazardTasks(id)).hasSize(1);

        tickOffAll(id);
        command("#" + id + " close");
        command("#" + id + " reopen");
        assertThat(hazardTasks(id)).hasSize(1);

        command("premise withdraw " + note);
        assertThat(hazardTasks(id)).isEmpty();
        assertThat(Notes.at(HOUSE).get("notes")).isEmpty();
        assertThat(Shift.logged(id, "Withdrew the hazard note")).hasSize(1);
        dispatcher().post("/premises/notes/" + note + "/withdraw", "").expect(409);
        assertThat(texts(dispatcher().get("/premises/notes?ended=true&q=quince").ok(), "withdrawnBy"))
                .contains("dispatcher");
    }

    @Test
    void aRenewedHazardKeepsItsTaskWhenTheOldNoteIsWithdrawn() {
        long old = Notes.add("HAZARD", HOUSE, "dog in yard");
        long id = open("MED", HOUSE);

        command("#" + id + " premise hazard dog in yard until 2999-06-01");
        command("premise withdraw " + old);

        assertThat(hazardTasks(id)).containsExactly("Tell every unit: " + DOG);
    }

    @Test
    void aNewHazardIsPagedToTheUnitsThatAreOutAndReachesEveryIncidentThere() {
        long working = open("MED", HOUSE, "E7580");
        long waiting = open("MED", "31 Quince Street, Graton, upstairs");
        long nextDoor = open("MED", "33 Quince St, Graton");

        command("#" + waiting + " premise hazard dog in yard until 2999-06-01");

        assertThat(Notes.at(HOUSE).at("/notes/0/lastDay").asString()).isEqualTo("2999-06-01");
        assertThat(hazardTasks(working)).hasSize(1);
        assertThat(hazardTasks(waiting)).hasSize(1);
        assertThat(hazardTasks(nextDoor)).isEmpty();
        JsonNode page = dispatcher().get("/pages").ok().get(0);
        assertThat(page.get("incident").asLong()).isEqualTo(working);
        assertThat(page.toString()).contains("UPDATE", "dog in yard");
    }

    @Test
    void aGateCodeIsShownToStaffAndGoesNowhereElse() {
        long id = open("MED", HOUSE, "E7580");
        String answer = dispatcher()
                .post("/radio/commands", Map.of("command", "#" + id + " premise access gate code 7Q391"))
                .ok()
                .toString();
        command("#" + id + " send E9381");
        assertThat(texts(dispatcher().get("/premises?incident=" + id).ok().get("notes"), "text"))
                .containsExactly("gate code 7Q391");
        Notes.withdrawAllButTheSamples();

        assertThat(Shift.logged(id, "access note")).hasSize(2);
        assertThat(answer).doesNotContain("7Q391");
        for (String route : List.of("/incidents/" + id, "/incidents/" + id + "/log", "/pages", "/handover/log")) {
            assertThat(dispatcher().get(route).ok().toString()).as(route).doesNotContain("7Q391");
        }
        Api.as("liaison").get("/premises?incident=" + id).expect(403);
        Api.as("liaison").get("/premises/notes").expect(403);
    }

    @Test
    void aNoteThatCannotBeUsedIsRefusedWithItsCause() {
        Notes.add("HAZARD", HOUSE, "bees");

        assertThat(refusal(422, "Graton", "dog", "")).contains("not one address");
        assertThat(refusal(422, HOUSE, " ", "")).contains("The note is required");
        assertThat(refusal(422, HOUSE, "dog", "2001-01-01")).contains("expired already");
        assertThat(refusal(422, HOUSE, "dog, gate code 1234", "")).contains("access note");
        assertThat(refusal(409, HOUSE, "Bees", "")).contains("says that already");
        assertThat(Notes.at(HOUSE).get("notes")).hasSize(1);
    }

    @Test
    void earlierCallsAreThoseAtTheSamePremisesNewestFirst() {
        long first = open("MED", "57 First St, Graton");
        command("#" + first + " close: lift assist");
        long second = open("MED", "Corner store, 57 1st Street, Graton");
        open("MED", "57 First St, Sebastopol");
        open("MED", "570 First St, Graton");
        open("MED", "Graton");
        long latest = open("MED", "57 FIRST ST APT 3, GRATON");

        JsonNode earlier = dispatcher().get("/premises?incident=" + latest).ok().get("earlierCalls");
        assertThat(texts(earlier, "incident")).containsExactly("" + second, "" + first);
        assertThat(earlier.at("/1/disposition").asString()).isEqualTo("lift assist");
        assertThat(Notes.at("Graton").get("earlierCalls")).isEmpty();

        long atThePlace = open("MED", "Wells Fargo Center, loading dock");
        assertThat(Notes.at("Luther Burbank Center")
                        .at("/earlierCalls/0/incident")
                        .asLong())
                .isEqualTo(atThePlace);
    }

    private static String refusal(int status, String location, String text, String until) {
        return dispatcher()
                .post("/premises/notes", Map.of("kind", "HAZARD", "location", location, "text", text, "until", until))
                .expect(status)
                .toString();
    }

    private static List<String> hazardTasks(long id) {
        return texts(Shift.read(id).get("tasks"), "text").stream()
                .filter(text -> text.contains("Premise hazard"))
                .toList();
    }

    private static void tickOffAll(long id) {
        Shift.read(id).get("tasks").forEach(task -> command("#" + id + " done"));
    }
}
