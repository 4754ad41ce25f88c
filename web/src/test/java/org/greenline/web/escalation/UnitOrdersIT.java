package org.greenline.web.escalation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.pagesTo;
import static org.greenline.web.incidents.Shift.tasksOn;
import static org.greenline.web.incidents.Shift.unitsOn;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Each unit has one destination and one command channel, and all that it is told agrees on them. */
class UnitOrdersIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static Reply post(long id, String act, Object body) {
        return dispatcher().post("/incidents/" + id + "/" + act, body);
    }

    private static long fireStagingAt(String place, String... units) {
        long id = open("VEG", "Sebastopol", units);
        command("#" + id + " staging " + place);
        return id;
    }

    private static List<String> toldTo(String unit, long id) {
        return tasksOn(id).stream()
                .filter(it -> it.matches("Tell [^:]*\\b" + unit + "\\b[^:]*: .*"))
                .toList();
    }

    private static String ordersOf(long id) {
        return dispatcher()
                .get("/incidents/" + id + "/requests")
                .ok()
                .at("/0/orders")
                .asString();
    }

    private static String firstUnit(JsonNode team) {
        return team.at("/units/0/designator").asString();
    }

    @ParameterizedTest
    @CsvSource({
        "true, '', Sebastopol",
        "true, Ridge Rd, Ridge Rd",
        "true, Test Field, Sebastopol",
        "false, Ridge Rd, Ridge Rd"
    })
    void aTeamWithAPlaceOfItsOwnNeverHearsOfStaging(boolean atScene, String reportTo, String place) {
        long id = fireStagingAt("Test Field");
        String unit = firstUnit(post(
                        id,
                        "strike-teams",
                        Map.of("type", "C", "need", "IMMEDIATE", "formAtScene", atScene, "reportTo", reportTo))
                .ok());
        command("#" + id + " staging Ragle Ranch");
        command("#" + id + " tac Tac 5");

        assertThat(pagesTo(unit, id))
                .singleElement()
                .asString()
                .contains("report to " + place)
                .doesNotContain("Test Field");
        assertThat(toldTo(unit, id))
                .singleElement()
                .asString()
                .contains("you are XSN")
                .endsWith("report to " + place + "; tactical on Tac 5.");
        assertThat(ordersOf(id)).endsWith("report to " + place + "; tactical on Tac 5");
        assertThat(logged(id, "XSN")).noneMatch(it -> it.contains("Test Field") || it.contains("Ragle Ranch"));
    }

    @Test
    void aTeamWithNoPlaceFollowsTheStagingAreaAsItIsSetChangedAndTakenAway() {
        long id = open("VEG", "Sebastopol");
        String unit = firstUnit(post(id, "strike-teams", Map.of("type", "C", "need", "IMMEDIATE"))
                .ok());

        for (String place : List.of("Test Field", "Ragle Ranch", "none")) {
            command("#" + id + " staging " + place);
            String orders = "immediate need; report to " + place.replace("none", "Sebastopol");
            assertThat(toldTo(unit, id)).singleElement().asString().endsWith(orders + ".");
            assertThat(ordersOf(id)).isEqualTo(orders);
            assertThat(logged(id, "Orders of")).last().asString().endsWith(orders + ".");
        }
        post(id, "location", Map.of("text", "Occidental")).ok();
        assertThat(toldTo(unit, id))
                .filteredOn(it -> it.contains("report to"))
                .singleElement()
                .asString()
                .endsWith("report to Occidental.");
    }

    @Test
    void alarmsAndSingleResourcesStageAndAUnitOnSceneDoesNot() {
        long id = open("VEG", "Sebastopol", "E8380");
        command("E8380 onscene");
        command("#" + id + " staging Test Field");
        assertThat(answerTo("#" + id + " need E8480!")).endsWith("Orders: stage at Test Field.");
        command("#" + id + " alarm 2!");
        String onTheAlarm = unitsOn(id).get(unitsOn(id).size() - 1);
        command("#" + id + " staging Ragle Ranch");

        assertThat(toldTo("E8380", id)).isEmpty();
        for (String unit : List.of("E8480", onTheAlarm)) {
            assertThat(pagesTo(unit, id)).singleElement().asString().endsWith("Radio: stage at Test Field.");
            assertThat(toldTo(unit, id)).singleElement().asString().endsWith(": stage at Ragle Ranch.");
        }
        command("#" + id + " staging none");
        assertThat(toldTo("E8480", id)).singleElement().asString().endsWith("go to Sebastopol.");
    }

    @Test
    void aTeamKeepsItsPlaceThroughASwapAMoveAndAMerge() {
        long id = fireStagingAt("Test Field");
        String unit = firstUnit(post(
                        id,
                        "strike-teams",
                        Map.of("type", "C", "need", "IMMEDIATE", "reportTo", "Ridge Rd", "tacticalChannel", "Tac 9"))
                .ok());
        command(unit + " swap E1");
        assertThat(pagesTo("E1", id))
                .singleElement()
                .asString()
                .contains("XSN", "report to Ridge Rd; tactical on Tac 9")
                .doesNotContain("Test Field");

        post(id, "location", Map.of("text", "Occidental")).ok();
        assertThat(pagesTo("E1", id)).anyMatch(it -> it.startsWith("MOVE") && it.endsWith("still report to Ridge Rd."));

        long kept = fireStagingAt("Ragle Ranch");
        command("#" + id + " merge #" + kept);
        assertThat(pagesTo("E1", kept))
                .singleElement()
                .asString()
                .contains("report to Ridge Rd")
                .doesNotContain("Ragle Ranch");
        assertThat(toldTo("E1", kept))
                .anyMatch(it -> it.contains("report to Ridge Rd"))
                .noneMatch(it -> it.contains("Ragle Ranch"));
    }

    @Test
    void aMovedUnitKeepsItsChannelInEveryLaterTaskAndPage() {
        long id = open("VEG", "Sebastopol", "E8380", "E8480");
        command("#" + id + " cmd Control 2");
        command("#" + id + " move E8480 to Control 4");
        command("#" + id + " tac Tac 5");
        assertThat(toldTo("E8480", id))
                .containsExactly(
                        "Tell E8480: switch to Control 4 now.", "Tell E8480: command on Control 4, tactical on Tac 5.");
        assertThat(toldTo("E8380", id)).containsExactly("Tell E8380: command on Control 2, tactical on Tac 5.");

        assertThat(answerTo("#" + id + " cmd Control 3")).endsWith("Still on Control 4: E8480.");
        command("E8480 cancel");
        command("E8480 undo");
        assertThat(pagesTo("E8480", id))
                .filteredOn(it -> it.contains("NOT CANCELLED"))
                .singleElement()
                .asString()
                .contains("command on Control 4");

        long kept = open("VEG", "Sebastopol");
        command("#" + id + " merge #" + kept);
        assertThat(pagesTo("E8480", kept))
                .singleElement()
                .asString()
                .contains("for E8380: command on Control 3", "for E8480: command on Control 4");
        assertThat(toldTo("E8480", kept)).noneMatch(it -> it.contains("Control 3"));
    }

    @Test
    void aUnitThatIsMovedBackFollowsTheIncidentAgain() {
        long id = open("VEG", "Sebastopol", "E8480");
        command("#" + id + " cmd Control 2");
        command("#" + id + " move E8480 to Control 4");
        command("#" + id + " move E8480 to control 2");
        command("#" + id + " cmd Control 3");

        assertThat(toldTo("E8480", id)).last().isEqualTo("Tell E8480: command on Control 3.");
    }
}
