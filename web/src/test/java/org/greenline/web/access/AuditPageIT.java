package org.greenline.web.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.greenline.access.audit.AuditTrail;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

class AuditPageIT extends BrowserTest {

    @Test
    void anAdminSeesWhoChangedAnAccountAndHow() {
        String name = "audited" + System.nanoTime();
        Api admin = Api.as("admin");
        Page page = signIn("admin");
        admin.post(
                        "/accounts",
                        Map.of("username", name, "displayName", "<b>Relief</b>", "roles", List.of("dispatcher")))
                .expect(201);
        admin.send(
                        "PUT",
                        "/accounts/" + name,
                        Map.of("displayName", "<b>Night relief</b>", "roles", List.of("supervisor"), "enabled", false))
                .ok();

        page.navigate("/guidelines/manual.xhtml");
        page.getByRole(
                        AriaRole.LINK,
                        new Page.GetByRoleOptions().setName("Audit").setExact(true))
                .click();
        page.getByLabel("Changes to").selectOption("Accounts");
        page.getByLabel("Made by").selectOption("admin");
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Show"))
                .click();
        page.waitForURL("**/audit.xhtml?area=Accounts&by=admin");

        var newest = page.locator(".audit tbody tr").first();
        assertThat(page.getByLabel("Made by")).hasValue("admin");
        assertThat(newest).containsText("Changed: Account " + name);
        assertThat(newest.locator("del")).hasText(new String[] {"<b>Relief</b>", "dispatcher", "Yes"});
        assertThat(newest.locator("ins")).hasText(new String[] {"<b>Night relief</b>", "supervisor", "No"});
        assertAccessible(page);
    }

    @Test
    void othersAreNotLetIn() {
        assertEquals(
                403, signIn("supervisor").request().get("/access/audit.xhtml").status());
    }

    @Test
    void theTrailIsPagedAndSortedUnderItsFilter() {
        for (int n = 0; n < AuditTrail.PAGE; n++) {
            String name = "paged" + System.nanoTime();
            Api.as("admin")
                    .post(
                            "/accounts",
                            Map.of(
                                    "username",
                                    name,
                                    "displayName",
                                    name,
                                    "roles",
                                    List.of("dispatcher"),
                                    "enabled",
                                    false))
                    .expect(201);
        }
        Page page = signIn("admin");

        page.navigate("/access/audit.xhtml?area=Accounts");
        var top = page.locator(".audit tbody tr").first();
        assertThat(top).containsText("Added: Account paged");
        String newest = top.locator("summary").innerText();

        page.locator(".audit tbody tr").last().scrollIntoViewIfNeeded();
        page.getByLabel("Next Page").click();
        assertThat(page.locator(".ui-paginator-current")).containsText("26 to");
        assertThat(top).not().containsText(newest);
        assertThat(top).isInViewport();
        Pattern ofAccounts = Pattern.compile("^\\w+: (Account|API token) ");
        assertThat(page.locator(".audit summary", new Page.LocatorOptions().setHasNotText(ofAccounts)))
                .hasCount(0);

        page.getByText("When", new Page.GetByTextOptions().setExact(true)).click();
        assertThat(top).containsText("Added: Account admin");
    }
}
