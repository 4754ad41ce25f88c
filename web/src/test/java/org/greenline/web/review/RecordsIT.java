package org.greenline.web.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RecordsIT extends BrowserTest {
    private static final String TIME = "\\d\\d-\\d\\d [\\d:]{8} P[DS]T";

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void aSupervisorFindsAnIncidentAndPrintsItsRecordAndForms() throws IOException {
        long id = workAFire("Wrenfield");
        Page page = signIn("supervisor");
        page.getByText("Past incidents").click();
        page.getByLabel("Words or number").fill("wrenfield ATTIC");
        page.keyboard().press("Enter");
        assertThat(page.locator(".found tbody tr")).hasCount(1);
        assertAccessible(page);
        screenshot(page, "past-incidents");
        page.getByLabel("Forms of incident " + id).click();

        assertThat(download(page, "Incident record (PDF)", "record"))
                .contains(
                        "#" + id,
                        "<b>attic</b>",
                        "Note, struck",
                        "E7582: Staged.",
                        "G-3 §3.32, rev.",
                        "It covers:",
                        "STRUC gets 4 × engine")
                .doesNotContain("SAMPLE DATA");
        assertThat(download(page, "Check-in list (ICS 211)", "ics-211"))
                .contains("Staging area: Sample school", "E7582")
                .doesNotContain("E7564");
        assertThat(download(page, "ICS 214 of E7564", "ics-214"))
                .contains("E7564: On scene.", "nothing showing", "Released")
                .doesNotContain("E7582: Staged.", "wrong house");
        assertAccessible(page);
    }

    @Test
    void anAllCallsUnitsAreOnTheCheckInListOfItsStagingSite() throws IOException {
        long id = Shift.open("VEG", "Glen Ellen");
        Map<String, Object> request = Map.of(
                "incident", id,
                "requestedBy", Map.of("role", "INCIDENT_COMMANDER", "name", "Sample IC"),
                "regions", List.of(7),
                "staging", Map.of("site", "Sonoma Developmental Center"));
        String allCall = "/all-calls/"
                + dispatcher().post("/all-calls", request).expect(201).get("id");
        Api.as("supervisor")
                .post(allCall + "/staging-event", Map.of("channel", "Control 9"))
                .ok();
        dispatcher()
                .post(allCall + "/progress", Map.of("units", List.of("E7564"), "stage", "AT_STAGING"))
                .ok();
        Page page = signIn("dispatcher");
        page.navigate("/review/forms.xhtml?id=" + id);

        assertThat(download(page, "Check-in list (ICS 211)", "ics-211-all-call"))
                .contains("Sonoma Developmental Center")
                .containsOnlyOnce("E7564")
                .containsPattern("CA \\w+ Fire engine \\d E7564 TF7 \\d\\d-\\d\\d");

        dispatcher()
                .post(allCall + "/answers", Map.of("unit", "E1", "confirmed", false))
                .ok();
        dispatcher()
                .post(
                        allCall + "/progress",
                        Map.of("units", List.of("E7564"), "stage", "ASSIGNED", "assignment", "Division A"))
                .ok();
        page.reload();

        Locator assigned = page.locator("tbody tr", new Page.LocatorOptions().setHasText("E7564"));
        assertThat(assigned.locator("td").nth(1)).isEmpty();
        assertThat(assigned).containsText("Confirmed");
        assertAccessible(page);
        screenshot(page, "forms-of-an-all-call");
        assertThat(download(page, "Check-in list (ICS 211)", "ics-211-all-call"))
                .contains("Division A");
        assertThat(download(page, "Incident record (PDF)", "record-all-call"))
                .containsPattern("E7564 \\w+ Division A " + TIME + " Confirmed( " + TIME + "){3} [A-Z]")
                .containsPattern("E1 SRS " + TIME + " Declined");
        assertThat(download(page, "ICS 214 of E7564", "ics-214-all-call"))
                .contains("With TF7", "Report to Sonoma Developmental Center Staging", "E7564: Staged.")
                .containsOnlyOnce("Assigned E7564 to Division A.")
                .doesNotContain("E1: Declined");
    }

    @Test
    void aUnitsActivityLogHasItsOwnLinesItsCommandAndItsTeam() throws IOException {
        long id = Shift.open("STRUC", "4 Sample Way", "E2", "E211");
        String incident = "/incidents/" + id;
        Shift.command("E211 onscene");
        dispatcher()
                .post(incident + "/reports", Map.of("answers", Map.of("Fire conditions", "smoke, E2 to the rear")))
                .ok();
        Shift.command("#" + id + " ic E211");
        Shift.command("#" + id + " ic E2");
        JsonNode team = dispatcher()
                .post(incident + "/strike-teams", Map.of("type", "C", "need", "IMMEDIATE", "reportTo", "Oak School"))
                .ok();
        String leader = team.at("/leader/designator").asString();
        Page page = signIn("dispatcher");
        page.navigate("/review/forms.xhtml?id=" + id);

        assertThat(activityLog(page, "E2"))
                .contains("Dispatched E2, E211", "E2 has command.")
                .doesNotContain("to the rear", "E211: On scene");
        assertThat(activityLog(page, "E211"))
                .contains("to the rear")
                .containsPattern("Incident commander from " + TIME + " to " + TIME);
        assertThat(activityLog(page, leader))
                .contains("Strike team leader, " + team.get("designator").asString(), "Oak School")
                .contains(team.at("/units/0/designator").asString() + " (engine)");
    }

    @Test
    void aTypedCallIsTimedAndItsOverrideIsLaidToItsClause() {
        int timed = statistics().at("/processing/timed").asInt();
        Page page = signIn("supervisor");
        page.navigate("/incidents/call.xhtml");
        assertThat(page.locator("#live")).hasText("Live");
        page.getByLabel("Narrative").fill("boat on fire at the marina");
        page.locator("[id='call:eventType_input']").fill("DEBF");
        page.locator("[id='call:location_input']").fill("Sample marina");
        page.locator("#dispatch").click();
        page.waitForCondition(() -> statistics().at("/processing/timed").asInt() > timed
                && !dispatcher()
                        .get("/records?document=G-3&overridden=BOATFIRE")
                        .ok()
                        .get("incidents")
                        .isEmpty());
        page.waitForURL("**/incident.xhtml*");

        page.navigate("/review/statistics.xhtml");
        page.getByLabel("Target, in seconds").fill("soon");
        page.getByText("Set the target").click();
        assertThat(page.locator(".target")).containsText("whole number of seconds");
        for (String seconds : List.of("3600", "60")) {
            page.getByLabel("Target, in seconds").fill(seconds);
            page.getByText("Set the target").click();
            assertThat(page.locator("#processing")).containsText("the target of " + seconds + " s");
        }
        assertAccessible(page);
        screenshot(page, "statistics");

        page.locator("tr", new Page.LocatorOptions().setHasText("G-3 §3.3 BOATFIRE"))
                .getByText(Pattern.compile("\\d+ of \\d+"))
                .click();
        assertThat(page.locator(".found tbody tr").first()).containsText("Sample marina");
    }

    @Test
    void everyTermOfASearchMustHoldAndWildcardsAreOnlyText() {
        String id = String.valueOf(workAFire("Thistledown"));

        assertThat(found("q=thistledown&type=struc&unit=engine+7564")).containsExactly(id);
        assertThat(found("q=%23" + id + "&unit=7582")).contains(id);
        for (String other :
                List.of("&type=MED", "&unit=E1", "&agency=XYZ", "&to=2020-01-01", "&page=2", "+a_tic", "+%25")) {
            assertThat(found("q=thistledown" + other)).as(other).isEmpty();
        }
        dispatcher().get("/records?from=yesterday").expect(422);
        dispatcher().get("/records/" + id + "/ics-214.pdf?unit=E1").expect(404);
        dispatcher()
                .get("/records/" + Shift.open("MED", "Sample lane") + "/ics-211.pdf")
                .expect(404);
    }

    @Test
    void theExportHasUnitTimesButNotWhatWasStruckThrough() {
        Instant before = Instant.now().minusSeconds(1);
        long id = workAFire("Larkspur");

        JsonNode exported = Api.as("supervisor")
                .get("/records/neris.json?from=" + before)
                .ok()
                .valueStream()
                .filter(it -> it.get("dispatch_internal_id").asString().equals("" + id))
                .findFirst()
                .orElseThrow();

        assertThat(exported.get("dispatch_incident_type_group").asString()).isEqualTo("STRUCTURE_FIRE");
        assertThat(exported.get("dispatch_comment").toString())
                .contains("attic")
                .doesNotContain("wrong house");
        assertThat(exported.get("dispatch_time_alarm_processing").asString()).startsWith("PT2M");
        assertThat(exported.at("/dispatch_unit_response/0/time_on_scene").isString())
                .isTrue();
        assertThat(exported.at("/dispatch_unit_response/1/time_staging").isString())
                .isTrue();
    }

    @Test
    void recordsAreKeptFromThoseWhoMayNotReadTheBoard() {
        for (String route : List.of("", "/1/record.pdf", "/1/ics-211.pdf", "/1/ics-214.pdf?unit=E1", "/neris.csv")) {
            Api.as("liaison").get("/records" + route).expect(403);
            Api.as("chair").get("/records" + route).expect(403);
        }
        dispatcher().get("/records/neris.json").expect(403);
    }

    @Test
    void theDemonstrationHasWeeksOfClosedIncidentsThatSayTheyAreSamples() {
        visitor().waitForCondition(() -> statistics().get("samples").asInt() > 200);

        assertThat(dispatcher().get("/records?q=sample+data:").ok().get("incidents"))
                .hasSize(50)
                .allMatch(it -> it.get("sample").asBoolean() && it.hasNonNull("closedAt"));
        assertThat(statistics().get("reports")).allMatch(it -> it.get("made").asInt() > 0);
    }

    /** E7564 goes to the scene and reports, E7582 stages, and a note is struck through. */
    private static long workAFire(String street) {
        Map<String, Object> call = Shift.incident("STRUC", "4 " + street + " Way", "E7564", "E7582");
        call.put("narrative", "flames from the <b>attic</b>");
        call.put("answeredAt", Instant.now().minusSeconds(121).toString());
        long id = dispatcher().post("/incidents", call).expect(201).get("id").asLong();
        String incident = "/incidents/" + id;
        dispatcher()
                .post(incident + "/channels", Map.of("stagingArea", "Sample school"))
                .ok();
        dispatcher()
                .post("/radio/statuses", Map.of("units", List.of("E7564"), "status", "ON_SCENE"))
                .ok();
        dispatcher()
                .post("/radio/statuses", Map.of("units", List.of("E7582"), "status", "STAGED"))
                .ok();
        dispatcher()
                .post(incident + "/reports", Map.of("answers", Map.of("Fire conditions", "nothing showing")))
                .ok();
        dispatcher()
                .post(incident + "/notes", Map.of("text", "E7564 at the wrong house"))
                .ok();
        JsonNode log = dispatcher().get(incident + "/log").ok();
        dispatcher()
                .post(incident + "/log/" + log.get(log.size() - 1).get("id") + "/correction", "")
                .ok();
        dispatcher()
                .post(incident + "/close", Map.of("disposition", "Extinguished"))
                .ok();
        return id;
    }

    private static JsonNode statistics() {
        return dispatcher().get("/records/statistics").ok();
    }

    private static List<String> found(String query) {
        return texts(dispatcher().get("/records?" + query).ok().get("incidents"), "id");
    }

    private static String activityLog(Page page, String unit) throws IOException {
        return download(page, page.locator("a[href$='unit=" + unit + "']"), "ics-214-" + unit);
    }

    private static String download(Page page, String link, String name) throws IOException {
        return download(page, page.getByText(link), name);
    }

    private static String download(Page page, Locator link, String name) throws IOException {
        Path file = Path.of("target", "screenshots", name + ".pdf");
        page.waitForDownload(link::click).saveAs(file);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }
}
