package org.greenline.web.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Widgets;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FindingsIT extends BrowserTest {
    @Test
    void theKnownWeakSpotsOfTheStarterManualAreFoundWithTheirClauses() {
        JsonNode findings = Api.as("dispatcher").get("/findings").ok();

        assertThat(clauses(findings, "Exactly 5 gallons")).containsExactly("3.14", "3.15");
        assertThat(clauses(findings, "LAF is listed as an alias of MED")).containsExactly("3.23", "3.20");
        assertThat(clauses(findings, "MCI is missing from G-3")).contains("3.39", "17.6.5", "18.3");
        assertThat(clauses(findings, "MRO is on a roster, but not in")).containsExactly("18.9.5");
        assertThat(clauses(findings, "OCD is on the rosters of TF4 and TF5")).containsExactly("18.9.5");
        assertThat(clauses(findings, "C54001 is not a valid designator")).containsExactly("18.9.5");
        assertThat(clauses(findings, "MRO1 is outside the scheme")).isNotEmpty();
    }

    @Test
    void onlyAnAdminAcceptsAFindingThatExists() {
        String route = "/findings/nothing/acceptance";

        Api.as("supervisor").post(route, Map.of("reason", "Fine")).expect(403);
        Api.as("admin").post(route, Map.of("reason", "Fine")).expect(404);
    }

    @Test
    void anAdminAcceptsAFindingWithAReasonAndReopensIt() {
        Page admin = signIn("admin");
        admin.navigate("/review/findings.xhtml");
        Widgets.find(admin, "exactly gallons");
        Locator gallons = admin.locator(".findings tbody tr");
        assertThat(gallons).hasCount(1);
        Locator form = admin.locator("#check\\:accepting");

        gallons.getByText("Accept…").click();
        assertThat(form).containsText("Exactly 5 gallons");
        form.getByText("Accept the finding").click();
        assertThat(form).containsText("The reason is required.");
        form.getByLabel("Reason for accepting it").fill("HAZMAT is <the> safer side");
        admin.keyboard().press("Enter");

        assertThat(gallons).containsText("Accepted");
        assertThat(gallons).containsText("HAZMAT is <the> safer side");
        assertThat(find(Api.as("chair").get("/findings").ok(), "Exactly 5")
                        .at("/accepted/by")
                        .asString())
                .isEqualTo("admin");
        assertAccessible(admin);
        screenshot(admin, "manual-check");

        gallons.getByText("Reopen").click();
        Widgets.confirm(admin, "HAZMAT is <the> safer side");
        assertThat(gallons).containsText("Warning");

        admin.navigate("/access/audit.xhtml?area=Manual+check");
        assertThat(admin.locator(".audit tbody tr").first()).containsText("Removed: Acceptance of a finding");
        assertThat(admin.locator(".audit tbody tr").first()).containsText("Exactly 5 gallons");
    }

    private static List<String> clauses(JsonNode findings, String words) {
        return find(findings, words)
                .get("clauses")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    private static JsonNode find(JsonNode findings, String words) {
        return findings.valueStream()
                .filter(it -> it.get("message").asString().contains(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No finding says " + words + " in " + findings));
    }
}
