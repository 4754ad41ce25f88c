package org.greenline.web.map;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import java.util.regex.Pattern;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MapIT extends BrowserTest {
    private final Api dispatcher = Api.as("dispatcher");

    @Test
    void aClickPlacesACallWhichThenShowsOnTheBoardsMapUntilItCloses() {
        Page page = signIn("dispatcher");
        page.navigate("/incidents/call.xhtml");
        page.locator("#call\\:eventType_input").fill("CONTROL");
        Locator location = page.locator("#call\\:location_input");
        location.fill("Behind the barn");
        assertThat(page.evaluate("typeof L"))
                .as("Leaflet, before the map is opened")
                .isEqualTo("undefined");

        page.keyboard().press("Alt+M");
        assertThat(page.locator("#map .name.town").first()).isVisible();
        assertThat(location).isFocused();
        page.locator("#map .canvas").click();
        assertThat(location).hasValue(Pattern.compile("Behind the barn \\(38\\.\\d{5}, -12\\d\\.\\d{5}\\)"));
        assertThat(page.locator("#map .canvas .here")).isVisible();
        assertAccessible(page);
        page.keyboard().press("Enter");
        page.waitForURL("**/incident.xhtml?id=*");

        String id = page.url().replaceAll(".*=", "");
        Locator burn = page.locator("#map .canvas .tracked").getByText("#" + id + " CONTROL");
        try {
            page.navigate("/incidents/board.xhtml");
            assertThat(burn).isVisible();
        } finally {
            dispatcher.post("/incidents/" + id + "/close", Map.of()).ok();
        }
        assertThat(burn).hasCount(0);
    }

    @Test
    void theMapHasNoTilesUnlessTheyAreSetAndIsNotForLiaisons() {
        JsonNode base = dispatcher.get("/map").ok();
        assertThat(base.hasNonNull("tiles")).isFalse();
        assertThat(base.at("/chart/stations").size()).isGreaterThan(50);
        dispatcher.get("/map/streets?within=north").expect(422);
        Api.as("liaison").get("/map/marks").expect(403);
    }
}
