package org.greenline.web.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class NerisExportIT extends BrowserTest {
    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void incidentsThatNerisWouldRefuseAreNamedUntilTheManualHasTheirDepartmentsId() throws IOException {
        long fire = Shift.open("STRUC", "12 N Oak St Apt 4, Santa Rosa", "E1");
        long shooting = Shift.open("GUNSHOT", "Main St & 2nd Ave, Santa Rosa", "E2");
        long elsewhere = Shift.open("VEG", "Graton", "E7564");
        List.of("onscene", "transporting", "hospital", "clear").forEach(it -> Shift.command("E2 " + it));
        Shift.closeEverything();
        Api api = Api.as("supervisor");
        assertThat(refused("no department id for the area of SRS")).contains(fire, shooting);
        assertThat(api.get("/records/neris-payloads.json").ok()).isEmpty();

        Page admin = signIn("admin");
        Drafting.start(admin, "NERIS", 1);
        follow(admin, "NERIS.1 Who reports");
        addDepartment(admin, "", "FD06097001");
        addDepartment(admin, "GTN", "VN06097002");
        press(admin, "Save clause");
        expect(admin, "saved");
        publish(admin);
        try {
            assertThat(refused("VN06097002 is not a fire department's id")).contains(elsewhere);
            Reply file = api.get("/records/neris-payloads.json");
            assertThat(Integer.parseInt(file.header("Incidents-Left-Out"))).isPositive();
            assertThat(file.body()).doesNotContain("\"incident_number\":\"" + elsewhere + "\"");
            assertThat(payload(file, fire).get("incident_types")).hasToString("[{\"type\":\"UNDETERMINED\"}]");
            assertThat(payload(file, fire).at("/base/location").toString())
                    .contains("\"number\":12", "\"street\":\"Oak\"", "\"postal_community\":\"Santa Rosa\"");
            assertThat(payload(file, shooting)
                            .at("/dispatch/unit_responses/0/med_responses/0")
                            .propertyNames())
                    .containsExactlyInAnyOrder("enroute_to_hospital", "arrived_at_hospital");

            Page page = signIn("supervisor");
            page.navigate("/review/statistics.xhtml");
            follow(page, "Check and export");
            assertThat(page.locator("[aria-labelledby=refused]")).containsText("VN06097002 is not");
            assertThat(page.locator("[aria-labelledby=undetermined]")).containsText("A structure fire needs");
            assertAccessible(page);
            screenshot(page, "neris-export");
            Path saved = Path.of("target", "screenshots", "neris-payloads.json");
            page.waitForDownload(() -> page.getByText("Download for the API").click())
                    .saveAs(saved);
            assertThat(Files.readString(saved)).contains("\"incident_number\":\"" + fire + "\"");
        } finally {
            // Other tests share this manual.
            Drafting.start(admin, "NERIS", 1);
            publish(admin);
        }
    }

    @Test
    void aPeriodThatCannotBeReadIsRefusedWithItsCause() {
        for (String route : List.of("neris-check", "neris-payloads.json")) {
            assertThat(Api.as("admin")
                            .get("/records/" + route + "?from=2026-02-02&to=2026-01-01")
                            .expect(422)
                            .toString())
                    .contains("ends before it begins");
        }
        Page page = signIn("supervisor");
        page.navigate("/review/neris.xhtml?from=2001-01-01&to=2001-01-02");
        assertThat(page.locator(".neris")).containsText("This period has no closed incident");
    }

    private static void addDepartment(Page admin, String agency, String id) {
        Drafting.addRule(admin, "NERIS department");
        admin.locator(".rule-form").getByLabel("Agency").fill(agency);
        admin.locator(".rule-form").getByLabel("NERIS id").fill(id);
        press(admin, "Done with this rule");
        assertThat(admin.locator(".rule-list")).containsText("under " + id);
    }

    private void publish(Page admin) {
        String review = Drafting.submit(admin);
        Drafting.sign(signIn("chair"), review);
        Drafting.sign(signIn("director"), review);
    }

    private static List<Long> refused(String reason) {
        return Api.as("supervisor")
                .get("/records/neris-check")
                .ok()
                .get("refused")
                .valueStream()
                .filter(it -> it.get("reason").asString().contains(reason))
                .flatMap(it -> it.get("incidents").valueStream())
                .map(JsonNode::asLong)
                .toList();
    }

    private static JsonNode payload(Reply file, long incident) {
        return file.ok()
                .valueStream()
                .filter(it -> it.at("/base/incident_number").asString().equals("" + incident))
                .findFirst()
                .orElseThrow();
    }
}
