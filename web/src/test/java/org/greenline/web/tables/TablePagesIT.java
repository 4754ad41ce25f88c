package org.greenline.web.tables;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TablePagesIT extends BrowserTest {
    private static final String ODD_HEADINGS = """
            Address points
            Nr;Street;City;Latitude;Longitude
            12;Quarry Road;Graton;38,431;-122,871
            12;Quarry Rd;Graton;38,432;-122,871
            """;

    @AfterEach
    void removeTheAddresses() {
        Api.as("admin").send("DELETE", "/tables/addresses", "").ok();
    }

    @Test
    void anAdminMatchesAColumnReadsThePreviewAndImports() {
        Page page = signIn("admin");
        page.navigate("/tables/import.xhtml?table=addresses");
        page.getByLabel("File", new Page.GetByLabelOptions().setExact(true))
                .setInputFiles(new FilePayload("points.csv", "text/csv", ODD_HEADINGS.getBytes(UTF_8)));
        page.click("#upload\\:preview");
        assertThat(page.locator("#report")).containsText("It has no number.");
        assertThat(page.locator("#check\\:import")).isDisabled();

        page.getByLabel("Column for number").selectOption("1");
        page.click("#check\\:again");
        assertThat(page.locator("#report")).containsText("It is a duplicate of row 3");
        assertAccessible(page);
        assertThat(Api.as("admin").get("/tables/addresses").body()).doesNotContain("Quarry");

        page.click("#check\\:import");
        assertThat(page.getByText("Imported points.csv: 1 new, 0 changed, 1 skipped."))
                .isVisible();
        assertThat(Api.as("admin").get("/tables/addresses").body()).contains("12,Quarry Road,Graton,38.431,-122.871");
        assertAccessible(page);
    }

    @Test
    void anImportIsRefusedOnceWhenItWouldNoLongerDoWhatItsPreviewShowed() {
        String file = "number,street,town,lat,lon\n12,Quarry Road,Graton,%s,-122.871\n";
        Api admin = Api.as("admin");
        admin.post("/tables/addresses", file.formatted("38.431")).ok();
        Page page = signIn("admin");
        page.navigate("/tables/import.xhtml?table=addresses");
        page.getByLabel("File", new Page.GetByLabelOptions().setExact(true))
                .setInputFiles(new FilePayload(
                        "points.csv", "text/csv", file.formatted("38.432").getBytes(UTF_8)));
        page.click("#upload\\:preview");
        assertThat(page.locator("#report")).containsText("38.431");
        page.waitForLoadState();

        admin.post("/tables/addresses", file.formatted("38.439")).ok();
        page.click("#check\\:import");
        assertThat(page.locator("#messages")).containsText("the stored data has changed since the preview");
        assertThat(page.locator("#report")).containsText("38.439");
        assertThat(admin.get("/tables/addresses").body()).contains("38.439");

        page.click("#check\\:import");
        assertThat(page.locator("#messages")).containsText("Imported points.csv: 0 new, 1 changed");
        assertThat(admin.get("/tables/addresses").body()).contains("38.432");
    }

    @Test
    void aDispatcherPicksAnImportedAddressDespiteASlip() {
        Api.as("admin").post("/tables/addresses?column.number=Nr", ODD_HEADINGS).ok();
        Page page = signIn("dispatcher");
        page.navigate("/incidents/call.xhtml");
        page.locator("#call\\:location_input").pressSequentially("12 qaurry rd");
        assertThat(page.locator(".ui-autocomplete-item")).hasText("12 Quarry Road, Graton");
        assertAccessible(page);
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");
        assertThat(page.locator("#call\\:location_input")).hasValue("12 Quarry Road, Graton");
        assertThat(page.locator("#call\\:placed")).containsText("Placed at 12 Quarry Road, Graton");
    }

    @Test
    void theRouteImportsEveryRowOrNoneAndOnlyForAnAdmin() {
        Api admin = Api.as("admin");
        String route = "/tables/addresses?column.number=Nr";
        assertThat(admin.post(route, ODD_HEADINGS + "14;Quarry Road;Graton;north;-122")
                        .expect(422)
                        .required("detail")
                        .asString())
                .startsWith("Nothing was imported. Row 5: The lat is “north”");
        assertThat(admin.get("/tables/addresses").body()).doesNotContain("Quarry");
        assertThat(admin.post(route, ODD_HEADINGS).ok().at("/counts/ADDED").asInt())
                .isEqualTo(1);
        assertThat(admin.get("/tables/addresses?format=xlsx").header("Content-Disposition"))
                .contains("addresses.xlsx");

        Api.as("dispatcher").post(route, ODD_HEADINGS).expect(403);
        Api.as("liaison").get("/tables/addresses").expect(403);
        admin.get("/tables/nothing").expect(404);
        admin.send("DELETE", "/tables/units", "").expect(409);
    }
}
