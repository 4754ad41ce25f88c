package org.greenline.web.eventtypes;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

public class EventTypePagesIT extends BrowserTest {
    @Test
    void theCatalogueNarrowsAsOneTypes() {
        Page page = signIn("liaison");
        page.navigate("/event-types/catalogue.xhtml");
        Locator rows = page.locator(".catalogue tbody tr");
        assertThat(rows.filter(new Locator.FilterOptions().setHasText("ALERT 4"))
                        .last())
                .containsText("Not used");
        assertAccessible(page);
        screenshot(page, "event-types");

        assertThat(page.getByLabel("Find")).isFocused();
        page.keyboard().type("1179");
        assertThat(rows).hasCount(1);
        assertThat(rows).containsText("Is anyone trapped or hurt?");

        page.getByLabel("Find").fill("<b>zebra");
        assertThat(rows).containsText("No event type has those words");
    }

    @Test
    void aSupervisorDeclaresAndEndsTheSeasonAndAnotherWhoIsTooLateIsTold() {
        Page page = signIn("supervisor");
        Page late = signIn("supervisor");
        page.navigate("/event-types/fire-season.xhtml");
        late.navigate("/event-types/fire-season.xhtml");

        page.getByLabel("Note").fill("<i>Dry</i> spring");
        press(page, "Declare fire season");
        assertThat(page.locator(".field").first()).containsText("Directed by is required");
        page.getByLabel("Directed by").fill("CAL FIRE");
        press(page, "Declare fire season");
        assertThat(page.locator("#state")).hasText("Fire season is declared");
        try {
            assertThat(page.locator(".season-log tbody tr").first()).containsText("<i>Dry</i> spring");
            page.reload();
            assertAccessible(page);
            screenshot(page, "fire-season");

            late.getByLabel("Directed by").fill("Duty chief");
            press(late, "Declare fire season");
            assertThat(late.locator("#messages")).containsText("Declared by supervisor");
            press(late, "End fire season");
            assertThat(late.locator(".ui-confirm-dialog")).containsText("Someone else has just declared it");
        } finally {
            page.getByLabel("Directed by").fill("Duty chief");
            press(page, "End fire season");
            assertThat(page.locator("#state")).hasText("It is not fire season");
        }
    }

    @Test
    void aDispatcherReadsTheSeasonButHasNoForm() {
        Page page = signIn("dispatcher");
        page.navigate("/event-types/fire-season.xhtml");

        assertThat(page.locator("#state")).isVisible();
        assertThat(page.getByLabel("Directed by")).hasCount(0);
    }

    private static void press(Page page, String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .click();
    }
}
