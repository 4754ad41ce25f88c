package org.greenline.web.allcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.allcall.AllCalls.SITE;
import static org.greenline.web.allcall.AllCalls.notice;
import static org.greenline.web.allcall.AllCalls.unit;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.pagesTo;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.statusOf;
import static org.greenline.web.incidents.Shift.tasksOn;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** TF7 is BC1 with E211, E2, E1, E7564 and E7568. The last two are the liaison's. */
class AllCallGapsIT extends ApiTest {
    private long fire;
    private String call;

    @BeforeEach
    void callTaskForceSeven() {
        fire = Shift.open("VEG", "Glen Ellen");
        call = AllCalls.send(fire, 7);
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        Stream.of("E1", "BC1")
                .filter(it -> statusOf(it).equals("OUT_OF_SERVICE"))
                .forEach(it -> command(it + " available"));
    }

    private JsonNode read() {
        return dispatcher().get(call).ok();
    }

    private List<String> gaps() {
        return texts(read().at("/taskForces/0/gaps"), "reason");
    }

    private int found() {
        return read().at("/tally/found").asInt();
    }

    private List<String> tasks(String words) {
        return tasksOn(fire).stream().filter(it -> it.contains(words)).toList();
    }

    private String number() {
        return read().get("id").asString();
    }

    @Test
    void everyWayOfDroppingOutLeavesAGapAndOneTaskAsksForSubstitutes() {
        long other = Shift.open("STRUC", "Kenwood");
        command("E211 decline no crew");
        command("E2 clear");
        command("E1 enroute");
        command("E1 oos pump");
        command("E7564 staged");
        command("E7564 cancel");
        command("E7568 enroute");
        command("E7568 divert #" + other + "!");

        List<String> left = List.of(
                "E211 declined",
                "E2 was released",
                "E1 went out of service",
                "E7564 was released",
                "E7568 was diverted");
        assertThat(gaps()).isEqualTo(left.stream().map(it -> it + ".").toList());
        assertThat(found()).isZero();
        assertThat(tasks("is short")).singleElement().asString().contains(left);
        assertThat(tasks("Send another")).isEmpty();
        assertThat(texts(notice(call).get("gaps"), "leaving")).isEqualTo(left);
        assertThat(notice(call).toString()).doesNotContain("#" + other, "pump", "no crew");

        for (JsonNode gap : read().at("/taskForces/0/gaps")) {
            dispatcher()
                    .post(call + "/gaps/" + gap.get("id") + "/substitute", "")
                    .ok();
        }
        assertThat(gaps()).isEmpty();
        assertThat(found()).isEqualTo(5);
        assertThat(tasks("is short")).isEmpty();
        assertThat(List.of(statusOf("E2"), statusOf("E7564"))).containsOnly("AVAILABLE");
    }

    @Test
    void aUnitThatHasDoneItsWorkLeavesNoGapUnlessItBreaksDown() {
        command("E1 E2 onscene");
        command("E2 clear");
        assertThat(gaps()).isEmpty();
        assertThat(found()).isEqualTo(5);

        command("E1 oos pump");
        assertThat(gaps()).containsExactly("E1 went out of service.");
        assertThat(found()).isEqualTo(4);
    }

    @Test
    void aLostLeaderIsWarnedOfAndTheRostersOtherLeaderIsSuggested() {
        command("TF7 enroute");
        String warning = "TF7 has no leader: BC1 went out of service. Request another on all-call " + number() + ".";
        assertThat(answerTo("BC1 oos")).endsWith(warning);
        assertThat(tasks("leader")).containsExactly(warning);
        assertThat(dispatcher()
                        .get("/all-calls")
                        .ok()
                        .at("/0/tally/leaderless/0")
                        .asString())
                .isEqualTo("TF7");
        assertThat(read().at("/taskForces/0/gaps/0/substitute/designator").asString())
                .isEqualTo("DC71");

        command("DC71 substitute TF7");
        assertThat(read().at("/taskForces/0/leader").asString()).isEqualTo("DC71");
        assertThat(tasks("lead")).containsExactly("Tell TF7: DC71 is requested to lead it.");
        assertThat(texts(notice(call).get("requests"), "ledBy")).containsExactly("DC71", "DC71");
    }

    @Test
    void aWaterTenderMayGoForAnEngineButIsNotCountedAsOne() {
        command("E2 decline");
        JsonNode after = dispatcher()
                .post(call + "/gaps/" + read().at("/taskForces/0/gaps/0/id") + "/substitute", Map.of("unit", "WT5290"))
                .ok();

        assertThat(statusOf("WT5290")).isEqualTo("REQUESTED");
        assertThat(after.at("/tally/uncounted/0").asString()).isEqualTo("WT5290");
        assertThat(found()).isEqualTo(4);
        assertThat(Shift.logged(fire, "is not the kind"))
                .singleElement()
                .asString()
                .contains("WT5290", "not counted");
        assertThat(gaps()).containsExactly("E2 declined.");

        command("E3 substitute for E2");
        command("WT5290 clear");
        assertThat(gaps()).isEmpty();
        assertThat(found()).isEqualTo(5);
        assertThat(refusalOf("E5 substitute TF7", 409)).contains("no gap for TF7");
    }

    @Test
    void anUndoClosesTheGapAndSendsTheUnitOnToStaging() {
        command("E2 enroute");
        command("E2 clear");
        command("E2 undo!");

        assertThat(gaps()).isEmpty();
        assertThat(tasks("is short")).isEmpty();
        assertThat(unit(read(), "E2").hasNonNull("release")).isFalse();
        assertThat(tasks("not cancelled"))
                .singleElement()
                .asString()
                .contains("Report to " + SITE)
                .doesNotContain("Glen Ellen");
        assertThat(pagesTo("E2", fire))
                .filteredOn(it -> it.contains("NOT CANCELLED"))
                .singleElement()
                .asString()
                .contains(SITE);
    }

    @Test
    void aPlaceThatAnUndoHasFilledTwiceHasAGapOnlyWhenBothHaveLeft() {
        command("E2 clear");
        command("E3 substitute E2");
        assertThat(answerTo("E2 undo!")).contains("E3 has its place too");
        assertThat(found()).isEqualTo(6);

        command("E3 clear");
        assertThat(gaps()).isEmpty();
        command("E2 clear");
        assertThat(gaps()).containsExactly("E2 was released.");
    }

    @Test
    void aReleaseIsNotUndoneIntoAnAllCallThatHasBeenStoodDown() {
        command("E2 clear");
        dispatcher().post(call + "/stand-down", "").ok();

        assertThat(refusalOf("E2 undo!", 409)).contains("has been stood down");
        assertThat(statusOf("E2")).isEqualTo("AVAILABLE");
        assertThat(gaps()).isEmpty();
        assertThat(tasks("is short")).isEmpty();
    }

    @Test
    void aSwapGivesThePlaceToTheOtherUnitAndSendsItToStaging() {
        long other = Shift.open("STRUC", "Kenwood", "E5");
        command("E2 swap E3!");
        command("E1 swap E5!");

        assertThat(gaps()).isEmpty();
        assertThat(found()).isEqualTo(5);
        assertThat(Shift.unitsOn(other)).containsExactly("E1");
        assertThat(unit(read(), "E2").at("/release/reason").asString()).isEqualTo("SWAPPED");
        assertThat(unit(read(), "E3").get("post").asString()).isEqualTo("SRS ST 2");
        assertThat(pagesTo("E3", fire))
                .singleElement()
                .asString()
                .contains("E3 takes the place of E2", "Report to " + SITE);
        assertThat(pagesTo("E5", fire)).singleElement().asString().contains("DIVERTED", "Report to " + SITE);
        assertThat(tasks("Tell E5")).allMatch(it -> it.contains(SITE)).anyMatch(it -> it.contains("you are diverted"));

        command("E3 swap WT5290!");
        assertThat(gaps()).containsExactly("E3 was swapped out.");
        assertThat(found()).isEqualTo(4);
    }

    @Test
    void aUnitThatStaysAfterTheStandDownIsFollowedThroughAMerge() {
        long other = Shift.open("VEG", "Kenwood");
        command("E7564 onscene");
        dispatcher().post(call + "/stand-down", "").ok();
        dispatcher()
                .post("/incidents/" + fire + "/merge", Map.of("into", other))
                .ok();
        assertThat(texts(notice(call).get("requests"), "stage")).containsExactly("ASSIGNED", "RELEASED");

        Api.as("supervisor")
                .post("/radio/commands", Map.of("command", "E7564 clear"))
                .ok();
        assertThat(notice(call).at("/requests/0/release/by").asString()).isEqualTo("supervisor");
    }

    @Test
    void aStandDownNamesWhoStaysAndWhoGoesAndASecondDoesNotHideIt() {
        long other = Shift.open("VEG", "Kenwood");
        Api.as("liaison")
                .post(call + "/answers", AllCalls.answer("E7568", true))
                .ok();
        command("E7564 onscene");
        command("E2 divert #" + other + "!");
        JsonNode over = Api.as("supervisor").post(call + "/stand-down", "").ok();
        String second = AllCalls.send(other, 9);
        command("#" + other + " close!");

        String names = "Staying until released: E7564. Released now: BC1, E211, E1, E7568.";
        assertThat(over.get("standDown").asString()).endsWith(names);
        assertThat(pagesTo("E7568", fire)).anyMatch(it -> it.startsWith("STAND_DOWN") && it.endsWith(names));
        assertThat(pagesTo("E2", fire)).noneMatch(it -> it.startsWith("STAND_DOWN"));
        assertThat(tasks("stand-down")).singleElement().asString().endsWith("Tell E7568: you are released.");
        assertThat(notice(call).at("/requests/1/release/by").asString()).isEqualTo("supervisor");
        assertThat(notice(call).get("standDown").asString()).endsWith(names);
        assertThat(notice(second).get("standDown").asString()).contains("No unit stays. Released now: BC9, ");
    }
}
