package org.greenline.web.escalation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.pagesTo;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.statusOf;
import static org.greenline.web.incidents.Shift.tasksOn;
import static org.greenline.web.incidents.Shift.unitsOn;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Teams that are paged ahead, and teams that have a leader and nothing to lead. */
class PlannedTeamsIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static Reply post(long id, String act, Object body) {
        return dispatcher().post("/incidents/" + id + "/" + act, body);
    }

    private static JsonNode request(long id) {
        return dispatcher().get("/incidents/" + id + "/requests").ok().get(0);
    }

    private static List<String> names(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    private static List<String> pagedAhead(long id) {
        return names(request(id).get("pagedAhead"));
    }

    private static String plan(long id, String what) {
        command("#" + id + " " + what + "!");
        return request(id).get("team").asString();
    }

    @Test
    void unitsThatArePagedAheadStayAvailableAndAreTheOnesThatGo() {
        long id = open("VEG", "Sebastopol");
        String team = plan(id, "tf 2 engines at Fairgrounds in 12 hours");
        assertThat(answerTo("page " + team + " Engine One, E2")).contains("It still needs 1 × chief");
        assertThat(answerTo("page " + request(id).get("id"))).contains("No page reaches");
        assertThat(tasksOn(id)).anyMatch(it -> it.startsWith("Tell E1, E2, not paged: You are planned for " + team));
        List<String> given = pagedAhead(id);

        assertThat(given).hasSize(3).startsWith("E1", "E2");
        assertThat(given).allSatisfy(unit -> {
            assertThat(statusOf(unit)).isEqualTo("AVAILABLE");
            assertThat(pagesTo(unit, id))
                    .singleElement()
                    .asString()
                    .startsWith("ADVANCE_NOTICE")
                    .contains(team, "planned need", "report to Fairgrounds");
        });

        command("fill " + team);
        assertThat(unitsOn(id)).containsExactlyInAnyOrderElementsOf(given);
        assertThat(pagesTo("E1", id)).hasSize(2).anyMatch(it -> it.startsWith("DISPATCH " + team));
        assertThat(request(id).get("stage").asString()).isEqualTo("FILLED");
    }

    @Test
    void aUnitThatIsTakenMeanwhileIsShownReplacedAndTold() {
        long id = open("VEG", "Sebastopol");
        String team = plan(id, "tf 2 engines in 12 hours page E1 E2 BC1");
        open("MED", "Graton", "E1");
        assertThat(names(request(id).get("notFree"))).containsExactly("E1");
        assertThat(names(request(id).get("offer")))
                .hasSize(3)
                .contains("E2", "BC1")
                .doesNotContain("E1");

        assertThat(answerTo(team + " to #" + id)).contains("E1 was paged ahead, and is not free");

        assertThat(unitsOn(id)).hasSize(3).contains("E2", "BC1");
        assertThat(pagesTo("E1", id)).anyMatch(it -> it.contains(team + " has gone without you"));
    }

    @Test
    void aUnitThatIsNamedForAFullTeamTakesThePlaceOfOneThatIsNotFree() {
        long id = open("VEG", "Sebastopol");
        String team = plan(id, "tf 2 engines in 12 hours page E1 E2 BC1");
        open("MED", "Graton", "E1");

        post(id, "requests/" + request(id).get("id") + "/page", Map.of("units", List.of("E3")))
                .ok();

        assertThat(pagedAhead(id)).containsExactlyInAnyOrder("E2", "E3", "BC1");
        assertThat(pagesTo("E1", id)).anyMatch(it -> it.contains(team + " will go without you"));
        assertThat(pagesTo("E2", id)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cancel %2$s", "%2$s cancel", "#%1$d close"})
    void itsUnitsArePagedWhenItIsCalledOff(String line) {
        long id = open("VEG", "Sebastopol");
        String team = plan(id, "tf 2 engines in 12 hours page E1 E2");

        command(line.formatted(id, team));

        assertThat(pagesTo("E2", id)).hasSize(2).anyMatch(it -> it.contains(team + " is CANCELLED"));
        assertThat(request(id).get("stage").asString()).isEqualTo("CANCELLED");
    }

    @Test
    void itsUnitsArePagedAgainWhenItsPlaceChangesAndStayWithItInAMerge() {
        long id = open("VEG", "Sebastopol");
        plan(id, "tf 2 engines in 12 hours page E1 E2");
        command("#" + id + " staging Test Field");
        assertThat(pagesTo("E1", id))
                .hasSize(2)
                .anyMatch(it -> it.contains("ORDERS CHANGED") && it.contains("report to Test Field"));

        long kept = open("VEG", "Graton");
        command("#" + kept + " staging Ragle Ranch");
        command("#" + id + " merge #" + kept);

        assertThat(pagedAhead(kept)).containsExactly("E1", "E2");
        assertThat(pagesTo("E1", kept)).singleElement().asString().contains("report to Ragle Ranch");
        assertThat(pagesTo("E1", id)).noneMatch(it -> it.contains("CANCELLED"));
    }

    @Test
    void twoTeamsAreNotGivenTheSameUnitsAndARequestThatTakesOneSaysSo() {
        long one = open("VEG", "Sebastopol");
        long other = open("VEG", "Sebastopol");
        String at = Instant.now().plus(Duration.ofDays(1)).toString();
        for (long id : List.of(one, other)) {
            post(id, "strike-teams", Map.of("type", "C", "need", "PLANNED", "reportAt", at, "pageAhead", true))
                    .ok();
        }

        assertThat(pagedAhead(one)).hasSize(6).doesNotContainAnyElementsOf(pagedAhead(other));
        String unit = pagedAhead(one).get(0);
        assertThat(answerTo("#" + other + " need " + unit))
                .contains(unit + " is planned for " + request(one).get("team").asString());
        post(one, "strike-teams", Map.of("type", "C", "need", "IMMEDIATE", "pageAhead", true))
                .expect(422);
        post(one, "requests/" + request(other).get("id") + "/page", Map.of()).expect(404);
    }

    @Test
    void aLeaderGoesAloneOnlyWhenThatIsAskedFor() {
        command("#" + open("VEG", "Graton") + " need 2 dozers!");
        long id = open("VEG", "Sebastopol");
        assertThat(answerTo("#" + id + " tf 2 dozers"))
                .startsWith("Would send no unit.")
                .contains("so its leader waits too");

        JsonNode sent = post(id, "task-forces", Map.of("type", "2 dozers", "need", "IMMEDIATE"))
                .ok();
        command("fill " + sent.get("id") + "!");
        dispatcher()
                .post("/outstanding/requests/" + sent.get("id") + "/fill", "")
                .ok();
        assertThat(unitsOn(id)).isEmpty();
        assertThat(dispatcher().get("/pages?incident=" + id).ok()).isEmpty();
        assertThat(request(id).get("offer")).isEmpty();
        String leader = request(id).get("loneLeader").asString();

        post(id, "requests/" + sent.get("id") + "/leader", "").ok();
        assertThat(unitsOn(id)).containsExactly(leader);
        assertThat(logged(id, "goes alone")).hasSize(1);
        assertThat(request(id).get("stillNeeded").asString()).isEqualTo("2 × dozer");
    }

    @Test
    void aLeaderIsNotPagedAheadAlone() {
        command("#" + open("VEG", "Graton") + " need 2 dozers!");
        long id = open("VEG", "Sebastopol");
        String team = plan(id, "tf 2 dozers in 12 hours page");

        assertThat(refusalOf("page " + team, 409)).contains("nobody was paged");
        assertThat(pagedAhead(id)).isEmpty();
    }
}
