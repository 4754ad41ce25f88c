package org.greenline.web.escalation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.texts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a report on conditions sets in motion. */
class ReportRoutesIT extends ApiTest {

    private static final String NEEDED = "Additional resources needed";

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        assertThat(outstanding("requests")).isEmpty();
    }

    private static long onScene(String type) {
        long id = open(type, "Sebastopol", "E8380", "E8480");
        command("E8380 onscene").ok();
        return id;
    }

    private static JsonNode report(long id, String from, Map<String, String> answers) {
        return dispatcher()
                .post("/incidents/" + id + "/reports", Map.of("from", from, "answers", answers))
                .ok();
    }

    private static Reply command(String line) {
        return dispatcher().post("/radio/commands", Map.of("command", line));
    }

    private static JsonNode outstanding(String what) {
        return dispatcher().get("/outstanding").ok().get(what);
    }

    private static List<String> tasks(long id) {
        return texts(read(id).get("tasks"), "text");
    }

    @Test
    void everyPartOfARequestStaysOutstandingUntilItIsSentOrCancelled() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of(NEEDED, "second alarm, 2 water tenders and an ambulance"));

        JsonNode parts = outstanding("requests");
        assertThat(texts(parts, "way")).containsExactly("ALARM", "SINGLE_RESOURCE", "SINGLE_RESOURCE");
        assertThat(read(id).get("units")).hasSize(2);

        command("#" + id + " alarm 2!").ok();
        assertThat(texts(outstanding("requests"), "id"))
                .isEqualTo(texts(parts, "id").subList(1, 3));
        int before = read(id).get("units").size();
        command("fill " + parts.at("/1/id")).ok();
        command("cancel " + parts.at("/2/id")).ok();

        assertThat(outstanding("requests")).isEmpty();
        assertThat(texts(read(id).get("units"), "kind")).hasSize(before + 2).endsWith("WATER_TENDER", "WATER_TENDER");
    }

    @Test
    void aStrikeTeamIsUnderstoodByItsEngines() {
        long id = onScene("VEG");
        report(id, "E8380", Map.of(NEEDED, "Strike team of type 3 engines"));

        command("fill " + outstanding("requests").at("/0/id")).ok();

        assertThat(texts(read(id).get("units"), "team"))
                .filteredOn(team -> team.endsWith("C"))
                .hasSize(6);
    }

    @Test
    void whatIsCalledOffOrNotUnderstoodIsLeftToTheDispatcher() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of(NEEDED, "cancel the third alarm"));
        report(id, "E8380", Map.of(NEEDED, "the gas company"));

        assertThat(outstanding("requests")).isEmpty();
        assertThat(tasks(id).get(0)).contains("Answer E8380", "cancel the third alarm");
        assertThat(tasks(id).get(1)).contains("Answer E8380", "the gas company");
    }

    @Test
    void aRequestThatIsCalledOffBeforeItIsSentIsCancelled() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of(NEEDED, "third alarm, 2 water tenders and 2 medics"));

        report(id, "E8380", Map.of(NEEDED, "cancel the third alarm"));
        report(id, "E8380", Map.of(NEEDED, "cancel the tenders"));
        report(id, "E8380", Map.of(NEEDED, "cancel one medic"));

        assertThat(texts(outstanding("requests"), "stillNeeded")).containsExactly("2 × ALS ambulance");
    }

    @Test
    void askingAgainIsNoSecondRequestUnlessItIsForMore() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of(NEEDED, "2 engines"));
        report(id, "E8380", Map.of(NEEDED, "2 engines, 1 truck"));
        assertThat(outstanding("requests")).hasSize(2);

        report(id, "E8380", Map.of(NEEDED, "2 more engines"));
        assertThat(outstanding("requests")).hasSize(3);
    }

    @Test
    void aMedicForAnotherPatientIsASecondRequestAndARepeatIsNeverDroppedInSilence() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of(NEEDED, "a medic for a burn victim"));
        report(id, "E8480", Map.of(NEEDED, "medic for firefighter down"));
        assertThat(texts(outstanding("requests"), "stillNeeded"))
                .containsExactly("1 × ALS ambulance", "1 × ALS ambulance");

        report(id, "E8380", Map.of(NEEDED, "still need a medic for a burn victim"));

        assertThat(outstanding("requests")).hasSize(2);
        assertThat(tasks(id).get(0)).contains("Answer E8380", "Ask whether this is a second one");
    }

    @Test
    void aNameWithAnAmpersandAsksForNoEngine() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of(NEEDED, "PG&E and a truck, PG and E"));

        assertThat(texts(outstanding("requests"), "stillNeeded")).containsExactly("1 × truck");
        assertThat(tasks(id).get(0)).contains("“PG&E”");
    }

    @Test
    void planningTomorrowsTeamLeavesTodaysRequest() {
        long id = onScene("VEG");
        report(id, "E8380", Map.of(NEEDED, "strike team of type 3 engines"));

        command("#" + id + " st C at Fairgrounds 0700 tomorrow!").ok();

        assertThat(texts(outstanding("requests"), "stage")).containsExactly("OPEN", "PLANNED");
    }

    @Test
    void violenceInAReportIsPassedToThoseOnTheWay() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of("Special hazards", "man with a gun"));

        assertThat(tasks(id).get(0)).startsWith("Tell E8480 to stage").endsWith("E8380 says “gun”.");
    }

    @Test
    void aHazmatReportStartsLawEnforcementAndNoneRaisesNoTask() {
        long id = onScene("HAZMAT");
        report(id, "E8380", Map.of("Law enforcement needed", "no", "Notifications", "none", NEEDED, "none"));
        assertThat(outstanding("law")).isEmpty();
        assertThat(tasks(id)).singleElement().asString().startsWith("Read on the air");

        report(id, "E8380", Map.of("Law enforcement needed", "yes"));

        assertThat(outstanding("law")).hasSize(1);
        command("handled " + outstanding("law").at("/0/id")).ok();
    }

    @Test
    void aFollowUpCarriesOnlyWhatIsNewUnderTheUnitThatSaidIt() {
        long id = onScene("STRUC");
        Map<String, String> answers = new HashMap<>(Map.of("Stories", "2", "Command mode", "establishing"));
        report(id, "E8380", answers);
        command("#" + id + " ic E8480").ok();

        answers.put("Special hazards", "wires down");
        JsonNode second = report(id, "E8480", answers);

        assertThat(second.get("paraphrase").asString())
                .isEqualTo("Engine eighty-four eighty at Sebastopol reports: hazards: wires down.");
        assertThat(read(id).get("command").asString()).isEqualTo("E8480");
    }

    @Test
    void aStruckReportIsDueAgainAndTakesBackItsCommandAndItsTask() {
        long id = onScene("STRUC");
        report(id, "E8380", Map.of("Stories", "9", "Command mode", "establishing"));
        JsonNode line = dispatcher()
                .get("/incidents/" + id + "/log")
                .ok()
                .valueStream()
                .filter(it -> it.get("text").asString().contains("9 story"))
                .findFirst()
                .orElseThrow();

        JsonNode after = dispatcher()
                .post("/incidents/" + id + "/log/" + line.get("id") + "/correction", "")
                .ok();

        assertThat(after.get("tasks")).isEmpty();
        assertThat(after.get("command").asString()).isEmpty();
        assertThat(after.at("/report/dueSince").isString()).isTrue();
        assertThat(dispatcher().get("/incidents/" + id + "/report-form").body()).doesNotContain("\"9\"");
    }

    @Test
    void lawAskedForAmongTheResourcesRaisesTheAlert() {
        report(onScene("STRUC"), "E8380", Map.of(NEEDED, "a water tender and law enforcement"));

        assertThat(outstanding("requests")).hasSize(1);
        assertThat(outstanding("law")).hasSize(1);
        command("handled " + outstanding("law").at("/0/id")).ok();
    }
}
