package org.greenline.web.mutualaid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.texts;
import static org.greenline.web.incidents.Shift.unitsOn;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class VisitorsIT extends ApiTest {
    private static final String TEAM = "XMR2140A";

    @AfterEach
    void clear() {
        Shift.closeEverything();
    }

    @Test
    void aTeamIsAddedInOneLineAndWorksInEveryCommand() {
        long id = open("VEG", "Graton", "E7580");
        long other = open("VEG", "Sonoma", "E9381");
        assertThat(answerTo("#" + id + " visitor xmr 2140a from Marin"))
                .isEqualTo("Added to #" + id + ": XMR2140A, Type 1 engine strike team, from Marin.");
        assertThat(Shift.statusOf(TEAM)).isEqualTo("EN_ROUTE");

        for (String line : List.of(
                TEAM + " staged",
                "xmr2140a, E7580 onscene",
                TEAM + " note holding the road",
                TEAM + " div A",
                TEAM + " ok",
                "#" + id + " par",
                TEAM + " par",
                TEAM + " mayday cut off",
                TEAM + " mayday ended",
                "#" + id + " move " + TEAM + " to Control 4",
                "#" + id + " ic " + TEAM)) {
            command(line);
        }
        assertThat(logged(id, TEAM)).hasSizeGreaterThan(10);
        assertThat(refusalOf("#" + other + " visitor " + TEAM, 409)).contains(TEAM + " divert #" + other);
        command(TEAM + " divert #" + other);
        assertThat(unitsOn(other)).contains(TEAM);
        command(TEAM + " swap E7580");
        command("#" + id + " merge #" + other);
        assertThat(unitsOn(other)).contains(TEAM);
    }

    @Test
    void itLeavesTheFleetHoweverItIsReleasedAndAnUndoBringsItBack() {
        long id = open("VEG", "Graton", "E7580");
        for (String release : List.of(
                TEAM + " clear",
                TEAM + " oos broken down",
                TEAM + " cancel",
                TEAM + " swap E9381",
                "#" + id + " close")) {
            command("#" + id + " visitor " + TEAM + " staged");
            assertThat(fleet()).contains(TEAM);
            command(release);
            assertThat(fleet()).as(release).doesNotContain(TEAM);
        }
        command("#" + id + " reopen");
        assertThat(refusalOf(TEAM + " to #" + id, 409)).contains("has left the fleet", "visitor " + TEAM);
        command("#" + id + " visitor " + TEAM + " on scene");
        command(TEAM + " clear");
        command(TEAM + " undo");
        assertThat(Shift.statusOf(TEAM)).isEqualTo("ON_SCENE");
        assertThat(unitsOn(id)).containsExactly(TEAM);
    }

    @Test
    void itIsNeverOfferedElsewhereAndStaysOutOfTheRegister() {
        Api admin = Api.as("admin");
        String units = admin.get("/tables/units?format=csv").body();
        long id = open("SER-PA", "Graton", "E7580");
        command("#" + id + " visitor E4561 from Napa County");
        long waiting = open("STRUC", "Graton");

        assertThat(dispatcher().get("/outstanding").ok().toString() + Shift.read(waiting))
                .doesNotContain("E4561");
        assertThat(admin.get("/tables/units?format=csv").body())
                .isEqualTo(units)
                .contains("E7580");
        assertThat(admin.get("/agencies").ok().toString()).doesNotContain("Napa County");
        assertThat(answerTo("E4561 clear")).doesNotContain("free for");
        assertThat(admin.get("/tables/units?format=csv").body()).isEqualTo(units);
    }

    @Test
    void itNeverTakesTheNameOfOneOfOurs() {
        long id = open("VEG", "Graton", "E7580");
        assertThat(refusalOf("#" + id + " visitor engine 1", 409)).contains("E1 is in the fleet already", "NAP-E1");
        assertThat(refusalOf("#" + id + " visitor XSN2150A", 409)).contains("our own teams");
        assertThat(refusalOf("#" + id + " visitor XMR2140Z", 422)).contains("no strike team of type Z");
        command("#" + id + " visitor NAP-E1 type 1 engine");
        command("nap-e1 onscene");
        assertThat(Shift.statusOf("NAPE1")).isEqualTo("ON_SCENE");
        assertThat(Shift.statusOf("E1")).isEqualTo("AVAILABLE");
    }

    @Test
    void twoConsolesThatAddItAtOnceGetOneVisitor() throws Exception {
        List<Long> ids = List.of(open("VEG", "Graton"), open("VEG", "Sonoma"));
        List<Reply> replies = Shift.race(
                2,
                n -> dispatcher()
                        .post("/mutual-aid/incidents/" + ids.get(n) + "/visitors", Map.of("designator", "XSO2222C")));

        assertThat(replies).extracting(Reply::status).containsExactlyInAnyOrder(200, 409);
        assertThat(fleet()).containsOnlyOnce("XSO2222C");
    }

    private static List<String> fleet() {
        return texts(dispatcher().get("/units").ok(), "designator");
    }
}
