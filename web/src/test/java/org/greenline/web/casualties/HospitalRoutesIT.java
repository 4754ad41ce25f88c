package org.greenline.web.casualties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.casualties.Casualties.hospital;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.tasksOn;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HospitalRoutesIT extends ApiTest {
    @AfterEach
    void clear() {
        Casualties.clear();
    }

    @Test
    void aRoutineTransportSaysNothingMoreUnlessItsHospitalObjects() {
        long id = open("MED", "Piner High", "MEDIC301");
        assertThat(answerTo("MEDIC301 transporting Marin General"))
                .isEqualTo("MEDIC301: Transporting to Marin General.");
        command("diversion Memorial on CT down per charge nurse");
        assertThat(answerTo("MEDIC301 transporting Memorial"))
                .contains("Memorial is on diversion: CT down", "per charge nurse");
        assertThat(logged(id, "despite a warning")).hasSize(1);
        assertThat(tasksOn(id)).anyMatch(task -> task.startsWith("Tell MEDIC301: Memorial is on diversion"));

        assertThat(answerTo("MEDIC301 transporting Sutter")).isEqualTo("MEDIC301: Transporting to Sutter.");
        assertThat(tasksOn(id)).noneMatch(task -> task.contains("diversion"));
    }

    @Test
    void wordsThatMayMeanADivertingHospitalAreWarnedOfUntilTheUnitIsThere() {
        long id = open("MED", "Piner High", "MEDIC301");
        command("diversion PVH on");
        command("MEDIC301 transporting Marin General");
        assertThat(answerTo("MEDIC301 transporting Petaluma Vally"))
                .contains("may mean Petaluma Valley", "on diversion");
        assertThat(tasksOn(id)).anyMatch(task -> task.startsWith("Tell MEDIC301"));
        command("MEDIC301 hospital");
        assertThat(tasksOn(id)).noneMatch(task -> task.startsWith("Tell MEDIC301"));
    }

    @Test
    void anOfferThatLeavesOutAClassWithRoomSaysSo() {
        command("beds Kaiser 2 red 4 yellow");
        assertThat(answerTo("beds Kaiser 0 red 4 yellow")).doesNotContain("replaces");
        assertThat(answerTo("beds Kaiser 0 red")).contains("full for every class, and drops its room for 4 delayed");
    }

    @Test
    void thoseOnTheirWayAreToBeToldOfADiversionUntilItEnds() {
        long coming = open("MED", "Piner High", "MEDIC301");
        long there = open("MED", "Montgomery High", "MEDIC501");
        command("MEDIC301 MEDIC501 transporting Kaiser");
        command("MEDIC501 hospital");
        assertThat(hospital("Kaiser").get("inbound").findValuesAsString("unit")).containsExactly("MEDIC301");

        assertThat(answerTo("diversion Kaiser for 2 h")).endsWith("Tell those on their way there: MEDIC301.");
        assertThat(tasksOn(coming)).anyMatch(task -> task.contains("Kaiser is on diversion until"));
        assertThat(tasksOn(there)).noneMatch(task -> task.contains("diversion"));
        command("diversion Kaiser off");
        assertThat(tasksOn(coming)).noneMatch(task -> task.contains("diversion"));
    }

    @Test
    void aTripTakesBedsAndGivesThemBackWhenItGoesElsewhereOrIsUndone() {
        open("MCI", "Piner High", "MEDIC301", "MEDIC501");
        dispatcher()
                .post(
                        "/hospitals/beds",
                        Map.of("hospital", "Sutter", "classes", Map.of("red", 2, "delayed", 1), "source", "ED desk"))
                .ok();
        command("MEDIC301 transporting 2 immediate to Sutter");
        assertThat(hospital("Sutter").at("/beds/left").asInt()).isEqualTo(1);
        assertThat(hospital("Sutter").at("/beds/source").asString()).isEqualTo("ED desk");
        assertThat(answerTo("MEDIC501 transporting 1 immediate to Sutter"))
                .contains("Sutter has room for only 1 delayed");
        assertThat(hospital("Sutter").get("full").asBoolean()).isTrue();

        command("MEDIC501 undo");
        command("MEDIC301 transporting Kaiser");
        assertThat(hospital("Sutter").at("/beds/left").asInt()).isEqualTo(3);
    }

    @Test
    void aNewOfferStartsAfreshAndAnOldOneWarnsNobody() {
        open("MCI", "Piner High", "MEDIC301", "MEDIC501");
        command("beds PVH 1");
        command("MEDIC301 transporting PVH");
        command("beds PVH 2");
        assertThat(hospital("Petaluma Valley").at("/beds/left").asInt()).isEqualTo(2);

        assertThat(answerTo("beds PVH full at 3 h ago")).contains("too old to warn by");
        assertThat(hospital("Petaluma Valley").at("/beds/current").asBoolean()).isFalse();
        assertThat(answerTo("MEDIC501 transporting PVH")).isEqualTo("MEDIC501: Transporting to PVH.");
    }

    @Test
    void ofTwoConsolesThatTakeTheLastBedAtOnceOneIsWarned() throws Exception {
        List<String> units = List.of("MEDIC301", "MEDIC501");
        units.forEach(unit -> open("MED", "Piner High", unit));
        for (int round = 0; round < 5; round++) {
            command("beds Memorial 1");
            List<Reply> replies = Shift.race(
                    2,
                    n -> dispatcher()
                            .post("/radio/commands", Map.of("command", units.get(n) + " transporting Memorial")));
            assertThat(replies)
                    .filteredOn(it -> it.ok().toString().contains("Memorial is full"))
                    .hasSize(1);
            units.forEach(unit -> command(unit + " undo"));
        }
    }

    @Test
    void aDiversionIsSetByRouteAndGoesInTheCentreLog() {
        dispatcher()
                .post("/hospitals/diversions", Map.of("hospital", "SVH", "diverting", true, "reason", "power cut"))
                .ok();
        assertThat(hospital("Sonoma Valley").get("diverting").asBoolean()).isTrue();
        assertThat(hospital("Sonoma Valley").get("sample").asBoolean()).isTrue();
        assertThat(dispatcher().get("/handover/log").ok().toString())
                .contains("Sonoma Valley is on diversion: power cut");
        assertThat(dispatcher()
                        .post("/hospitals/diversions", Map.of("hospital", "Mercy", "diverting", true))
                        .expect(422)
                        .toString())
                .contains("none of the manual's hospitals");
        dispatcher().post("/hospitals/diversions", Map.of("hospital", "SVH")).expect(422);
    }
}
