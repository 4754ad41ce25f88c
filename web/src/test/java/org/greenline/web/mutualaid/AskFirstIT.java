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

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AskFirstIT extends ApiTest {
    private static final List<String> NEIGHBOURS =
            List.of("E1160", "CREW1101", "CREW1102", "E1260", "E1580", "E1560", "EN6180", "EN6160");

    @AfterEach
    void clear() {
        Shift.closeEverything();
        mark("MRN", true).ok();
    }

    @Test
    void noCardAlarmOrTeamTakesANeighboursUnitHoweverShortOursRun() {
        long id = open("VEG", "Two Rock");
        for (String line :
                List.of("send", "alarm 2!", "tf 3 engines 1 dozer!", "need 60 type 3 engines!", "need 4 hand crews!")) {
            command("#" + id + " " + line);
        }

        assertThat(unitsOn(id)).hasSizeGreaterThan(20).doesNotContainAnyElementsOf(NEIGHBOURS);
        assertThat(toAsk(id)).contains("E1560", "E1160", "E1260", "CREW1101").endsWith("E1260");
        assertThat(logged(id, "Ask first for")).anyMatch(line -> line.matches(".*E1260 \\(HUU, 1\\d\\d\\.\\d mi\\).*"));
        long waiting = open("VEG", "Two Rock");
        assertThat(dispatcher().get("/outstanding").ok().get("offers").toString())
                .doesNotContain(NEIGHBOURS);
        assertThat(toAsk(waiting)).isNotEmpty();
    }

    @Test
    void aProgramThatNamesOneIsRefusedByEveryPathUntilItSaysThatTheCentreAgreed() {
        long id = open("STRUC", "Graton", "E7580");
        for (String line : List.of(
                "#" + id + " send E1580!",
                "E1580 to #" + id,
                "E1580 divert #" + id,
                "E7580 swap E1580!",
                "#" + id + " need E1580!")) {
            assertThat(refusalOf(line, 409)).as(line).contains("E1580 (MRN, ", "#" + id + " agreed E1580");
        }
        assertThat(dispatcher()
                        .post("/incidents", Shift.incident("STRUC", "Sonoma", "E1580"))
                        .expect(409)
                        .toString())
                .contains("E1580 agreed");
        assertThat(unitsOn(id)).containsExactly("E7580");

        long other = open("STRUC", "Sonoma", "E1580", "agreed");
        assertThat(logged(other, "Its centre agreed to send E1580")).hasSize(1);
        refusalOf("E1580 divert #" + id + "!", 409);
        command("#" + id + " agreed E1580 by their duty chief");
        assertThat(unitsOn(id)).containsExactly("E7580", "E1580");
        assertThat(logged(id, "Its centre agreed")).singleElement().asString().endsWith("mi): their duty chief.");
    }

    @Test
    void aCallInTheirAreaGetsOursAndATaskAndARefusalBringsTheNextOffer() {
        long id = open("MED", "Tomales");
        command("#" + id + " send");

        assertThat(unitsOn(id)).isNotEmpty().doesNotContainAnyElementsOf(NEIGHBOURS);
        assertThat(Shift.tasksOn(id)).anyMatch(task -> task.contains("area of Marin County FD"));
        String first = toAsk(id).get(0);
        String second = first.equals("E1580") ? "E1560" : "E1580";
        assertThat(answerTo("#" + id + " refused " + first + " on another call"))
                .contains("Ask next for " + second + " (MRN, 0.1 mi)");
        assertThat(logged(id, "refused"))
                .containsExactly("Its centre refused to send " + first + " (MRN): on another call.");
        assertThat(toAsk(id)).containsExactly(second);

        dispatcher()
                .post("/mutual-aid/incidents/" + id + "/agreements", Map.of("units", List.of(second)))
                .ok();
        assertThat(toAsk(id)).isEmpty();
        assertThat(logged(id, "not recommended")).isEmpty();
        command("#" + id + " location only Graton");
        assertThat(Shift.tasksOn(id)).noneMatch(task -> task.contains("area of Marin"));
    }

    @Test
    void aCloserUnitIsOfferedOnlyUntilOursArrives() {
        long id = open("MED", "Tomales");
        command("#" + id + " send");
        assertThat(toAsk(id)).hasSize(1);
        command(String.join(", ", unitsOn(id)) + " onscene");
        assertThat(toAsk(id)).isEmpty();
        long routine = open("STRUC", "Santa Rosa");
        command("#" + routine + " send");
        assertThat(toAsk(routine)).isEmpty();
        assertThat(logged(routine, "Ask first")).isEmpty();
    }

    @Test
    void anAgreedUnitJoinsTheTeamThatIsShort() {
        long id = open("VEG", "Graton", "E7580");
        assertThat(answerTo("#" + id + " st H at Graton")).contains("Ask first for CREW1101 (MEU, ");
        command("#" + id + " st H at Graton!");
        String team =
                dispatcher().get("/outstanding").ok().at("/requests/0/team").asString();

        refusalOf("#" + id + " agreed E1160 for " + team, 409);
        assertThat(answerTo("#" + id + " agreed CREW1101, CREW1102")).contains("CREW1102 to #" + id + ", with " + team);
        assertThat(Shift.read(id)
                        .get("units")
                        .valueStream()
                        .filter(unit -> unit.get("team").asString().equals(team))
                        .map(unit -> unit.get("designator").asString()))
                .contains("CREW1101", "CREW1102");
        assertThat(texts(dispatcher().get("/outstanding").ok().get("requests"), "stillNeeded"))
                .containsExactly("1 × chief");
        assertThat(Shift.pagesTo("CREW1101", id)).singleElement().asString().contains(team, "Graton");
    }

    @Test
    void theMarkIsSetByRouteOrByFileAndAFileWithoutTheColumnLeavesIt() {
        Api admin = Api.as("admin");
        assertThat(admin.get("/tables/agencies?format=csv").body()).contains("MRN,Marin County FD,yes");
        upload("code,name\nMRN,Marin County FD\n");
        assertThat(asksFirst("E1580")).isTrue();
        upload("code,name,ask first\nMRN,Marin County FD,no\n");
        assertThat(asksFirst("E1580")).isFalse();
        assertThat(unitsOn(open("MED", "Tomales", "E1580"))).containsExactly("E1580");

        assertThat(mark("mrn", true).ok().get("askFirst").asBoolean()).isTrue();
        assertThat(asksFirst("E1580")).isTrue();
        mark("NOBODY", true).expect(404);
        admin.post("/agencies/MRN/ask-first", Map.of()).expect(422);
        assertThat(refusalOf("#" + open("MED", "Graton") + " agreed E7580", 422))
                .contains("not of an agency that is asked first");
    }

    private static void upload(String csv) {
        Api.as("admin")
                .with("Content-Type", "text/csv")
                .upload("/tables/agencies", csv.getBytes(StandardCharsets.UTF_8))
                .ok();
    }

    private static boolean asksFirst(String designator) {
        return dispatcher()
                .get("/units")
                .ok()
                .valueStream()
                .anyMatch(unit -> unit.get("designator").asString().equals(designator)
                        && unit.get("askFirst").asBoolean());
    }

    private static Reply mark(String agency, boolean askFirst) {
        return Api.as("admin").post("/agencies/" + agency + "/ask-first", Map.of("askFirst", askFirst));
    }

    private static List<String> toAsk(long id) {
        return texts(dispatcher().get("/mutual-aid/incidents/" + id).ok().get("toAsk"), "designator");
    }
}
