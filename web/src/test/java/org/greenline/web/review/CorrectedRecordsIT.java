package org.greenline.web.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.time.temporal.ChronoUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the records make of an undone status, a caller, a merge and a reopening. */
class CorrectedRecordsIT extends BrowserTest {
    private static final String TIME = "\\d\\d-\\d\\d [\\d:]{8} P[DS]T";

    private static final ZoneId CENTRE = ZoneId.of("America/Los_Angeles");

    private final Instant began = Instant.now();

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void theRecordHasTheCallerAndEachUnitsOutcomeButTheExportHasNoCaller() throws IOException {
        Map<String, Object> call = Shift.incident("MED", "4 Sample Way", "E2", "MEDIC301");
        call.put("caller", Map.of("name", "Sample Señuelo", "phone", "(707) 555-0163"));
        call.put("priority", 5);
        long id = dispatcher().post("/incidents", call).expect(201).get("id").asLong();
        command("E2 onscene");
        command("E2 undo!");
        command("MEDIC301 onscene");
        command("MEDIC301 transporting: Hawkweed Memorial");
        command("E2 clear: not needed");
        command("MEDIC301 clear");
        close(id);

        Page page = signIn("dispatcher");
        assertThat(pdf(page, id, "record.pdf"))
                .contains("5, set by the dispatcher", "Sample Señuelo, (707) 555-0163", "Status, struck")
                .containsPattern("E2 SRS " + TIME + " " + TIME + " not needed")
                .contains("To Hawkweed Memorial");
        assertThat(pdf(page, id, "ics-214.pdf?unit=E2")).doesNotContain("On scene", "555-0163");
        assertThat(exported()).singleElement().satisfies(it -> {
            assertThat(it.toString()).doesNotContain("Señuelo", "0163");
            assertThat(it.at("/dispatch_unit_response/0/time_on_scene").isString())
                    .isFalse();
        });
        assertThat(texts(found("senuelo+707.555.0163+hawkweed"), "id")).containsExactly("" + id);
        page.navigate("/review/forms.xhtml?id=" + id);
        assertThat(page.locator("tbody")).containsText("To Hawkweed Memorial");
        assertAccessible(page);
    }

    @Test
    void aMergedIncidentCountsOnceAndSaysWhereItWent() throws IOException {
        Map<String, Object> call = Shift.incident("STRUC", "4 Pennywort Way", "E2", "E3");
        call.put("narrative", "smoke from the eaves");
        call.put("answeredAt", began.minusSeconds(200).toString());
        long first = dispatcher().post("/incidents", call).expect(201).get("id").asLong();
        command("E2 onscene");
        command("E3 clear: wrong street");
        dispatcher()
                .post("/incidents/" + first + "/notes", Map.of("text", "dog in the yard"))
                .ok();
        long second = Shift.open("STRUC", "Graton", "E1");
        dispatcher()
                .post("/incidents/" + first + "/merge", Map.of("into", second))
                .ok();
        close(second);

        assertThat(statistics().get("incidents").asInt()).isOne();
        assertThat(statistics().at("/processing/timed").asInt()).isOne();
        assertThat(exported()).singleElement().satisfies(it -> {
            assertThat(it.get("dispatch_internal_id").asString()).isEqualTo("" + second);
            assertThat(texts(it.get("dispatch_unit_response"), "unit_id_reported"))
                    .containsExactlyInAnyOrder("E1", "E2", "E3");
            assertThat(it.get("dispatch_comment").toString())
                    .containsOnlyOnce("smoke from the eaves")
                    .containsOnlyOnce("dog in the yard");
            assertThat(it.get("dispatch_time_alarm_processing").asString()).startsWith("PT3M");
        });
        Page page = signIn("dispatcher");
        assertThat(pdf(page, first, "record.pdf")).contains("Merged into incident #" + second);
        assertThat(pdf(page, second, "record.pdf")).contains("#" + first + ", STRUC at 4 Pennywort Way");
        assertThat(pdf(page, second, "ics-214.pdf?unit=E2")).containsOnlyOnce("E2: On scene");
        page.navigate("/review/search.xhtml?q=%23" + first + "+pennywort+way+yard");
        assertThat(page.locator(".found tbody tr").last()).containsText("Merged into #" + second);
        assertAccessible(page);
    }

    @Test
    void aReopenedIncidentIsOneIncidentWhoseCommandEndedWhenItsUnitLeft() throws IOException {
        long id = Shift.open("STRUC", "4 Sample Way", "E2", "E3");
        command("E2 onscene");
        command("E3 onscene");
        command("#" + id + " ic E2");
        command("E2 clear!");
        command("#" + id + " ic E3");
        close(id);
        dispatcher()
                .post("/incidents/" + id + "/reopen", Map.of("reason", "rekindle"))
                .ok();

        assertThat(exported()).isEmpty();
        assertThat(statistics()
                        .get("reports")
                        .valueStream()
                        .mapToInt(it -> it.get("due").asInt())
                        .sum())
                .isOne();

        command("#" + id + " send E2!");
        close(id);

        assertThat(pdf(signIn("dispatcher"), id, "record.pdf"))
                .containsPattern("E2 from %1$s to %1$s E3 from %1$s to %1$s".formatted(TIME))
                .containsPattern("Reopened \\d{4}-");
        assertThat(exported())
                .singleElement()
                .satisfies(it -> assertThat(texts(it.get("dispatch_unit_response"), "unit_id_reported"))
                        .containsExactly("E2", "E3", "E2"));
    }

    @Test
    void aCorrectedTimeIsTheOneThatIsExportedAndPrinted() throws IOException {
        long id = Shift.open("STRUC", "4 Sample Way", "E2");
        Instant dispatched = Instant.parse(Shift.read(id).get("openedAt").asString());
        command("E2 enroute");
        command("E2 onscene");
        // An incident that has only just opened has no earlier time to give than that of its dispatch.
        command("#" + id + " time E2 enroute "
                + LocalTime.ofInstant(dispatched, CENTRE).truncatedTo(MINUTES) + "!");
        close(id);

        Page page = signIn("dispatcher");
        assertThat(pdf(page, id, "record.pdf")).contains("Status, struck", "Corrected the time of E2");
        assertThat(pdf(page, id, "ics-214.pdf?unit=E2")).containsOnlyOnce("En route");
        JsonNode unit = exported().get(0).at("/dispatch_unit_response/0");
        assertThat(unit.get("time_enroute_to_scene")).isEqualTo(unit.get("time_dispatch"));
    }

    private static void close(long id) {
        dispatcher()
                .post("/incidents/" + id + "/close", Map.of("disposition", "Done"))
                .ok();
    }

    private static JsonNode found(String words) {
        return dispatcher().get("/records?q=" + words).ok().get("incidents");
    }

    private JsonNode statistics() {
        return dispatcher().get("/records/statistics?from=" + began).ok();
    }

    private List<JsonNode> exported() {
        return Api.as("supervisor")
                .get("/records/neris.json?from=" + began)
                .ok()
                .valueStream()
                .toList();
    }

    private static String pdf(Page page, long id, String form) throws IOException {
        page.navigate("/review/forms.xhtml?id=" + id);
        Path file = Path.of("target", "screenshots", "corrected-" + id + "-" + form.replaceAll("\\W", "") + ".pdf");
        page.waitForDownload(page.locator("a[href$='" + form + "']").first()::click)
                .saveAs(file);
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(file))) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }
}
