package org.greenline.web.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.tables.files.Grid;
import org.greenline.tables.files.TableFile;
import org.greenline.web.allcall.AllCalls;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the statistics make of calls that were worked by the real commands, and their page and files. */
class StatisticsIT extends BrowserTest {
    private final Instant began = Instant.now();

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void aCallIsTimedToItsFirstUnitAndAnAgencyHasOnlyItsOwnUnits() {
        workACall();

        JsonNode all = statistics("");
        assertThat(counts(all, "turnout")).containsExactly(2, 0);
        assertThat(counts(all, "travel")).containsExactly(1, 0);
        assertThat(all.at("/response/median").asInt()).isBetween(500, 800);
        assertThat(all.at("/response/p90")).isEqualTo(all.at("/response/median"));
        assertThat(all.at("/response/withinTarget").asInt()).isZero();
        assertThat(texts(all.get("timesByType"), "code")).containsExactly("MED");
        assertThat(texts(all.get("timesByPriority"), "code")).containsExactly("2");

        JsonNode city = statistics("&agency=srs");
        assertThat(city.get("incidents").asInt()).isOne();
        assertThat(counts(city, "turnout")).containsExactly(1, 0);
        assertThat(counts(city, "response")).as("its unit was cancelled").containsExactly(0, 1);
        assertThat(statistics("&priority=1").get("incidents").asInt()).isZero();
        assertThat(dispatcher()
                        .get("/records/statistics?agency=nowhere")
                        .expect(422)
                        .toString())
                .contains("There is no agency", "nowhere");
    }

    @Test
    void anUndoneArrivalADiversionAndAMergeAreEachCountedOnce() {
        long first = Shift.open("MED", "Graton", "E2", "E3");
        long second = Shift.open("STRUC", "Sebastopol");
        long third = Shift.open("STRUC", "Sebastopol", "E1");
        List.of(
                        "E2 enroute",
                        "E3 enroute",
                        "E3 onscene",
                        "E3 undo!",
                        "E2 divert #" + second + "!",
                        "E2 enroute",
                        "E2 onscene")
                .forEach(Shift::command);
        dispatcher()
                .post("/incidents/" + second + "/merge", Map.of("into", third))
                .ok();

        JsonNode figures = statistics("");
        assertThat(figures.get("incidents").asInt()).isEqualTo(2);
        assertThat(figures.get("responses").asInt()).isEqualTo(4);
        assertThat(counts(figures, "turnout")).containsExactly(3, 1);
        assertThat(counts(figures, "travel")).as("nobody reached #%d", first).containsExactly(1, 1);
    }

    @Test
    void aStagingEventIsNoIncidentAndAUnitThatWasOnlyAskedForIsNoResponse() {
        long fire = Shift.open("VEG", "Glen Ellen");
        String call = AllCalls.send(fire, 7);
        command("E7564 enroute");
        Api.as("supervisor")
                .post(call + "/staging-event", Map.of("channel", "Control 4"))
                .ok();
        dispatcher()
                .post(call + "/answers", Map.of("unit", "E2", "confirmed", false))
                .ok();
        dispatcher()
                .post(call + "/progress", Map.of("stage", "ASSIGNED", "units", List.of("E7564", "E1")))
                .ok();

        JsonNode figures = statistics("");
        assertThat(texts(figures.get("timesByType"), "code")).containsExactly("VEG");
        assertThat(figures.get("incidents").asInt()).isOne();
        assertThat(figures.get("byHour").valueStream().mapToInt(JsonNode::asInt).sum())
                .isOne();
        assertThat(counts(figures, "turnout")).containsExactly(0, 2);
    }

    @Test
    void thePageNarrowsToAnAgencyAndItsFilesHaveTheSameFigures() throws IOException {
        workACall();
        Page page = signIn("dispatcher");
        page.navigate("/review/statistics.xhtml?from=" + began);
        assertThat(page.locator("#times")).containsText("Over the target of 6:20");
        assertThat(page.locator("#times-by-type").getByLabel("over the target")).hasCount(1);
        assertThat(page.locator("#aims")).hasCount(0);
        assertAccessible(page);

        page.locator("#times-by-agency")
                .getByText("SRS", new Locator.GetByTextOptions().setExact(true))
                .click();
        assertThat(page.getByLabel("Units of")).hasValue("SRS");
        assertThat(page.locator("#times-by-agency tbody tr")).hasCount(1);
        String responses =
                page.locator("#unit-hours").innerText().split(" ", -1)[0].replace(",", "");
        for (String link : List.of("Times as CSV", "Times for Excel")) {
            byte[] file = Files.readAllBytes(
                    page.waitForDownload(page.getByText(link)::click).path());
            List<Grid.Line> rows = TableFile.read(file).grids().get(0).top(3);
            assertThat(rows.get(0).cells()).startsWith("by", "code", "name", "incidents", "responses");
            assertThat(rows.get(1).cell(4)).isEqualTo(responses);
            assertThat(rows.get(2).cells()).startsWith("agency", "SRS");
        }

        allowConsoleError("422");
        page.navigate("/review/statistics.xhtml?agency=nowhere");
        assertThat(page.locator("#messages")).containsText("There is no agency");
        assertThat(page.getByLabel("Units of")).hasValue("nowhere");
    }

    @Test
    void targetsAreSetTogetherOrNotAtAllAndEachChangeIsAudited() {
        workACall();
        Page page = signIn("admin");
        page.navigate("/review/statistics.xhtml?type=MED");
        try {
            setTargets(page, "75", "soon");
            assertThat(page.locator("#aims")).containsText("Total response: the target is a whole number");
            assertThat(page.locator("[id='aims:turnout']")).hasValue("75");
            assertThat(statistics("").at("/turnout/target").asInt()).isEqualTo(80);

            setTargets(page, "75", "3600");
            assertThat(page.locator("#times")).containsText("Within the target of 60:00");
            assertThat(page.locator("#times-by-type tbody tr")).hasCount(1);
            assertThat(statistics("").at("/response/withinTarget").asInt()).isOne();
            assertThat(statistics("").at("/processing/targetSeconds").asInt()).isEqualTo(60);
        } finally {
            setTargets(page, "80", "380");
            assertThat(page.locator("#times")).containsText("the target of 6:20");
        }
        page.navigate("/access/audit.xhtml?area=Statistics");
        assertThat(page.locator(".audit tbody")).containsText("Turnout: a target of 75 seconds, in place of 80");
        assertThat(page.locator(".audit tbody")).not().containsText("Travel");
    }

    private void workACall() {
        Map<String, Object> call = Shift.incident("MED", "Graton", "E2", "MEDIC301");
        call.put("answeredAt", began.minusSeconds(500).toString());
        call.put("priority", 2);
        dispatcher().post("/incidents", call).expect(201);
        List.of("E2 enroute", "MEDIC301 enroute", "MEDIC301 onscene", "E2 cancel!")
                .forEach(Shift::command);
    }

    private static void setTargets(Page page, String turnout, String response) {
        page.locator("[id='aims:turnout']").fill(turnout);
        page.locator("[id='aims:response']").fill(response);
        page.getByText("Set these targets").click();
    }

    private JsonNode statistics(String filter) {
        return dispatcher().get("/records/statistics?from=" + began + filter).ok();
    }

    /** Counted, and left out. */
    private static List<Integer> counts(JsonNode figures, String time) {
        return List.of(
                figures.get(time).get("counted").asInt(),
                figures.get(time).get("leftOut").asInt());
    }
}
