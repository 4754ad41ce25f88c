package org.greenline.web.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Widgets;
import org.junit.jupiter.api.Test;

class StaleFormsIT extends BrowserTest {
    @Test
    void savingTwiceFromAnOldScreenLeavesADisabledAccountDisabled() {
        Staff staff = Staff.opened("liaison");
        Page admin = signIn("admin");
        admin.navigate("/access/accounts.xhtml");
        Widgets.find(admin, staff.username());
        assertThat(admin.locator(".rows tbody")).containsText("No agency");
        press(admin, "Edit " + staff.username());
        assertThat(admin.locator("#account h2")).containsText(staff.username());
        field(admin, "Title").fill("Duty officer");
        Widgets.pick(admin, "Agency", "HEA · Healdsburg FD");
        staff.amend("liaison", false).ok();

        press(admin, "Save");
        assertThat(admin.locator("#messages")).containsText("Enabled: “Yes” became “No”");
        assertThat(field(admin, "Title")).hasValue("Duty officer");
        assertThat(field(admin, "Enabled")).not().isChecked();
        assertAccessible(admin);

        press(admin, "Save");
        assertThat(admin.locator("#messages")).containsText("Saved " + staff.username());
        assertThat(admin.locator(".rows tbody td"))
                .containsText(new String[] {staff.username(), "Duty officer", "HEA", "Disabled"});

        Map<String, Object> slip = Map.of("displayName", "Test", "roles", List.of("liaison"), "agency", "HAE");
        Assertions.assertThat(Api.as("admin")
                        .send("PUT", staff.route(), slip)
                        .expect(422)
                        .toString())
                .contains("No agency has the code HAE");
    }

    @Test
    void aTargetSetFromAnOldScreenIsRefusedOnceAndEachChangeIsAudited() {
        Page first = signIn("supervisor");
        Page late = signIn("admin");
        first.navigate("/review/statistics.xhtml");
        late.navigate("/review/statistics.xhtml");
        field(first, "Target, in seconds").fill("90");
        press(first, "Set the target");
        assertThat(first.locator("#messages")).containsText("The target is set");

        field(late, "Target, in seconds").fill("60");
        press(late, "Set the target");
        assertThat(late.locator("#messages")).containsText("Seconds: “60” became “90”");
        assertThat(field(late, "Target, in seconds")).hasValue("60");
        press(late, "Set the target");
        assertThat(late.locator("#messages")).containsText("The target is set");

        late.navigate("/access/audit.xhtml?area=Statistics");
        assertThat(late.locator(".audit tbody tr"))
                .containsText(new String[] {"60 seconds, in place of 90", "90 seconds, in place of 60"});
    }

    private static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private static void press(Page page, String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
    }
}
