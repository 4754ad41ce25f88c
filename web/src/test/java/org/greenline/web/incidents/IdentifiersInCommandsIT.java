package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.log;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.texts;
import static org.greenline.web.incidents.Shift.unitsOn;

import java.util.List;
import java.util.Map;
import org.greenline.web.allcall.AllCalls;
import org.greenline.web.harness.ApiTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Crosses the ways of naming a unit or a team with the commands that take one. */
class IdentifiersInCommandsIT extends ApiTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    /** @param member the crew member as the log names it; empty for the unit's own identifier */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Engine 7580                 | E7580     | ''
            engine seventy-five eighty  | E7580     | ''
            8160                        | E8160     | ''
            WT4490                      | WT4490    | ''
            Engine One                  | E1        | ''
            MEDIC 301                   | MEDIC301  | ''
            Battalion 7                 | BC7       | ''
            Pump 7580                   | E7580     | Pump 7580
            Portable 6A                 | E6        | Portable 6A
            portable six alpha          | E6        | Portable 6A
            Truck 1 Portable            | T1        | Truck 1 Portable
            Truck 1 Utilities           | T1        | Truck 1 Utilities
            truck one entry             | T1        | Truck 1 Entry
            """)
    void aUnitAnswersToEachOfItsNamesInEveryCommand(String name, String unit, String member) {
        long id = open("STRUC", "12 Oak St, Sebastopol", "E8480");
        long other = open("STRUC", "3 Elm St, Graton");
        List<String> lines = List.of(
                "%1$s to #%2$d",
                "%1$s enroute",
                "%1$s undo",
                "staged E8480 %1$s",
                "%1$s E8480 onscene",
                "%1$s ok",
                "%1$s note low on air",
                "#%2$d move %1$s E8480 to Control 4",
                "#%2$d ic %1$s",
                "%1$s div A",
                "%1$s cancel",
                "#%2$d need %1$s!",
                "%1$s swap E8380",
                "E8380 swap %1$s",
                "%1$s clear",
                "#%2$d send %1$s",
                "%1$s divert #%3$d");
        for (String line : lines) {
            int before = log(id).size();
            command(line.formatted(name, id, other));
            assertThat(String.join(" ", log(id).subList(before, log(id).size())))
                    .as(line)
                    .contains(unit, member);
        }
        assertThat(unitsOn(other)).containsExactly(unit);
        assertThat(logged(id, "low on air"))
                .containsExactly((member.isEmpty() ? unit : member + " (" + unit + ")") + ": low on air");

        command(name + " onscene");
        dispatcher()
                .post(
                        "/incidents/" + other + "/reports",
                        Map.of("from", name, "answers", Map.of("Special hazards", "wires down")))
                .ok();
        assertThat(log(other))
                .filteredOn(it -> it.contains("wires down") && it.contains("Not reported"))
                .singleElement()
                .asString()
                .contains(member);
    }

    /** The name is made from the team's number. */
    @ParameterizedTest
    @ValueSource(strings = {"XSN%sC", "xsn %s c", "XSN %s Charlie", "%sC", "strike team %s", "Strike Team XSN%sC"})
    void aStrikeTeamAnswersAsOneAndSpeaksThroughItsLeader(String shape) {
        long id = open("VEG", "Sebastopol");
        JsonNode team = dispatcher()
                .post("/incidents/" + id + "/strike-teams", Map.of("type", "C", "need", "IMMEDIATE"))
                .ok();
        String designator = team.get("designator").asString();

        workTheTeam(
                id,
                shape.formatted(designator.replaceAll("\\D", "")),
                designator,
                team.at("/leader/designator").asString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"TF7", "TF 7", "task force seven"})
    void anAllCallsTaskForceDoesSoToo(String name) {
        long id = open("VEG", "Sebastopol");
        AllCalls.send(id, 7);
        command(name + " confirm");
        assertThat(texts(read(id).get("units"), "status")).containsOnly("CONFIRMED");
        String leader = read(id).get("units")
                .valueStream()
                .filter(it -> it.get("kind").asString().equals("CHIEF"))
                .findFirst()
                .orElseThrow()
                .get("designator")
                .asString();

        workTheTeam(id, name, "TF7", leader);
    }

    private static void workTheTeam(long id, String name, String designator, String leader) {
        List<String> units = unitsOn(id);
        command(name + " enroute");
        command("#" + id + " " + name + " staged");
        assertThat(texts(read(id).get("units"), "status")).containsOnly("STAGED");
        command(name + " undo");
        assertThat(texts(read(id).get("units"), "status")).containsOnly("EN_ROUTE");
        command("#" + id + " move " + name + " to Control 4");
        assertThat(texts(read(id).get("units"), "channel")).containsOnly("Control 4");
        command(name + " ok");
        command("onscene " + name);
        command(name + " div B");
        assertThat(texts(read(id).get("units"), "division")).allMatch(it -> it.endsWith("B"));
        command(name + " note road is blocked");
        assertThat(logged(id, "road is blocked")).containsExactly(designator + " (" + leader + "): road is blocked");
        assertThat(answerTo("#" + id + " ic " + name)).startsWith(leader + " has command");
        assertThat(refusalOf(name + " swap E8480", 422)).contains("is a team", leader);
        command(name + " clear");
        assertThat(unitsOn(id)).isEmpty();
        command(name + " undo");
        assertThat(unitsOn(id)).containsExactlyInAnyOrderElementsOf(units);
    }

    @Test
    void theCentresOwnIdentifiersAreNoUnits() {
        assertThat(refusalOf("Control 2 enroute", 422)).isEqualTo("Control 2 is in the centre, and is not a unit.");
    }
}
