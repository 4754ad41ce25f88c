package org.greenline.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DateBoundsIT extends BrowserTest {
    private static final String BOUNDS = " must be from 0001-01-01 to 9999-12-31.";

    @Test
    void everyRouteRefusesAnAbsurdDateByItsFieldAndTheBounds() {
        Api api = Api.as("admin");
        for (String address : List.of(
                "/event-types?asOf",
                "/documents/G-3/changes?from",
                "/documents/G-3/changes?to",
                "/records?from",
                "/records/statistics?to",
                "/records/neris.csv?from")) {
            for (String date : List.of("%2B300000-01-01", "300000-01-01T00:00:00Z", "-5000-01-01", "0000-12-31")) {
                assertRefused(api.get(address + "=" + date).expect(422), address.replaceFirst(".*\\?", ""));
            }
        }
        String far = "+300000-01-01T00:00:00Z";
        assertRefused(api.post("/advice", Map.of("text", "smoke", "asOf", far)).expect(422), "asOf");
        assertRefused(api.post("/incidents", Map.of("answeredAt", far)).expect(422), "answeredAt");
        assertRefused(
                api.post("/incidents/1/strike-teams", Map.of("reportAt", far)).expect(422), "reportAt");
    }

    @Test
    void theFirstAndLastDaysReachTheDatabase() {
        Api api = Api.as("admin");
        assertThat(api.get("/event-types?asOf=0001-01-01").expect(200)).isEmpty();
        assertThat(api.get("/event-types?asOf=9999-12-31").expect(200)).isNotEmpty();
        api.post("/advice", Map.of("text", "grass fire", "asOf", "9999-12-31T23:59:59-18:00"))
                .expect(200);
        api.get("/records?from=0001-01-01&to=9999-12-31").expect(200);
        api.get("/records/statistics?from=0001-01-01T00:00:00Z&to=9999-12-31").expect(200);
        api.get("/records/statistics?to=0001-01-01").expect(200);
    }

    @Test
    void screensNameTheBoundsAndKeepWhatWasTyped() {
        Page admin = signIn("admin");
        allowConsoleError("422");
        assertThat(admin.navigate("/guidelines/manual.xhtml?asOf=275000-01-01").status())
                .isEqualTo(422);
        Drafting.expect(admin, "asOf" + BOUNDS);

        Drafting.startDocument(admin, "Each unit answers.");
        String draft = admin.url();
        try {
            admin.navigate(draft.replace("draft.xhtml", "draft-details.xhtml"));
            admin.locator("[id$=effectiveAt]").fill("275000-01-01T07:00");
            admin.locator("button.primary").click();
            admin.getByText("The date" + BOUNDS).first().waitFor();
            assertThat(admin.locator("[id$=effectiveAt]").inputValue()).isEqualTo("275000-01-01T07:00");
        } finally {
            Drafting.discard(admin, draft);
        }
    }

    private static void assertRefused(JsonNode problem, String field) {
        assertThat(problem.get("field").asString()).isEqualTo(field);
        assertThat(problem.get("detail").asString()).isEqualTo(field + BOUNDS);
    }
}
