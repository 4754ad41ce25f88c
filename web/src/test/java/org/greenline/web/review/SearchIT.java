package org.greenline.web.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Page;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SearchIT extends BrowserTest {
    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void wordsAreFoundInReportsAndEarlierLocationsButNotOnceStruck() {
        long id = Shift.open("STRUC", "4 Quillwort Way", "E7564");
        Shift.command("E7564 onscene");
        post(id, "reports", Map.of("answers", Map.of("Fire conditions", "smoke from the cupola")));
        post(id, "calls", Map.of("narrative", "glow", "location", Map.of("text", "9 Bindweed Court")));
        post(id, "location", Map.of("text", "7 Sample Lane"));
        post(id, "notes", Map.of("text", "a marmot inside"));

        assertThat(why(id, "quillwort")).containsExactly("Earlier location");
        assertThat(why(id, "bindweed cupola marmot")).containsExactly("Call", "Report", "Note");
        assertThat(found("q", "quillwort reported")).isEmpty();

        for (JsonNode line : dispatcher().get("/incidents/" + id + "/log").ok()) {
            if (List.of("CALL", "NOTE", "REPORT").contains(line.get("kind").asString())
                    && line.get("text").asString().matches(".*(Bindweed|cupola|marmot).*")) {
                post(id, "log/" + line.get("id") + "/correction", Map.of());
            }
        }
        assertThat(found("q", "bindweed OR cupola OR marmot")).isEmpty();
    }

    @Test
    void aUnitsWholeDesignatorFindsTheIncidentsThatItWasOn() {
        long id = Shift.open("MED", "12 spurge st", "E7564");
        Shift.open("MED", "14 spurge st", "E7580");
        Shift.closeEverything();

        assertThat(found("q", "spurge e7564")).containsExactly(id);
        assertThat(why(id, "Spurge Street E7564")).containsExactly("Location", "Unit");
        assertThat(found("q", "spurge e756")).isEmpty();
    }

    @Test
    void aTeamATypeAndAnAgencyAreFoundInTheWordsAndInTheirFilters() {
        long id = Shift.open("STRUC", "Glen Ellen", "E2");
        post(id, "notes", Map.of("text", "sneezewort"));
        String team = post(id, "strike-teams", Map.of("type", "C", "need", "IMMEDIATE", "reportTo", "Oak School"))
                .get("designator")
                .asString();
        JsonNode incident = Shift.read(id);
        String code = incident.at("/location/agency").asString();
        Page page = signIn("dispatcher");
        page.navigate("/review/search.xhtml");
        String agency = page.locator("#agencies option[value='" + code + "']").textContent();

        assertThat(why(id, "sneezewort " + team)).containsExactly("Note", "Team");
        assertThat(why(id, "sneezewort structure")).containsExactly("Note", "Event type");
        assertThat(why(id, "sneezewort " + agency)).contains("Agency's area");
        assertThat(found("q", "sneezewort", "unit", team, "type", "structure fire", "agency", agency))
                .containsExactly(id);
        assertThat(found("unit", team.replaceAll("^\\D+", ""), "agency", code)).contains(id);
        for (String filter : List.of("type", "unit", "agency")) {
            for (String other : List.of("%", "_", "vegetation")) {
                assertThat(found("q", "sneezewort", filter, other)).isEmpty();
            }
        }
    }

    @Test
    void accentsAndTheWayThatANumberIsWrittenDoNotMatterAndThePageSaysWhy() {
        long accented = Shift.open("MED", "3 CAÑADA Toadflax");
        long plain = Shift.open("MED", "5 Canada Toadflax");
        post(accented, "notes", Map.of("text", "<i>daughter</i> on (707) 555-0177, 50% sure"));
        post(plain, "notes", Map.of("text", "son on 415.555.0177"));

        assertThat(found("q", "toadflax cañada")).containsExactly(plain, accented);
        assertThat(found("q", "toadflax canada 555-0177")).containsExactly(plain, accented);
        assertThat(found("q", "+1 7075550177")).containsExactly(accented);
        assertThat(found("q", "toadflax %")).containsExactly(accented);
        assertThat(found("q", "toadflax daughter OR son")).containsExactly(plain, accented);

        Page page = signIn("dispatcher");
        page.navigate("/review/search.xhtml");
        assertThat(page.locator("#how")).containsText("smoke OR flames");
        page.getByLabel("Words or number").fill("canada 707.555.0177");
        page.keyboard().press("Enter");
        assertThat(page.locator(".match mark")).hasText(new String[] {"CAÑADA", "(707) 555-0177"});
        assertThat(page.locator(".match").last()).containsText("Note: <i>daughter</i> on");
        assertAccessible(page);
    }

    @Test
    void thePagesOfASearchForWordsFollowOnFromEachOther() {
        visitor()
                .waitForCondition(() -> dispatcher()
                                .get("/records/statistics")
                                .ok()
                                .get("samples")
                                .asInt()
                        > 200);
        List<Long> hits = new ArrayList<>(found("q", "sample data:"));
        hits.addAll(found("q", "sample data:", "page", "2"));

        assertThat(hits).hasSize(100).doesNotHaveDuplicates();
        assertThat(found("q", "sample data:", "page", "999999")).isEmpty();
    }

    private static JsonNode post(long id, String act, Map<String, Object> body) {
        return dispatcher().post("/incidents/" + id + "/" + act, body).ok();
    }

    private static List<String> why(long id, String words) {
        JsonNode hits = search("q", words);
        assertThat(texts(hits, "id")).as(words).containsExactly("" + id);
        return texts(hits.get(0).get("matches"), "source");
    }

    private static List<Long> found(String... terms) {
        return search(terms).valueStream().map(hit -> hit.get("id").asLong()).toList();
    }

    private static JsonNode search(String... terms) {
        List<String> query = new ArrayList<>();
        for (int n = 0; n < terms.length; n += 2) {
            query.add(terms[n] + "=" + URLEncoder.encode(terms[n + 1], UTF_8));
        }
        return dispatcher().get("/records?" + String.join("&", query)).ok().get("incidents");
    }
}
