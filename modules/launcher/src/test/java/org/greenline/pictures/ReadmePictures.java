package org.greenline.pictures;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.Map;
import org.greenline.harness.BrowserConsole;
import org.greenline.harness.Launch;
import org.greenline.web.guidelines.Drafting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the README's pictures from a fresh demo. It runs only with {@code -Ppictures}, since it writes in docs. */
class ReadmePictures {
    private static final Path DOCS = Path.of("..", "..", "docs");

    @Test
    void takeAll(@TempDir Path folder) throws Exception {
        try (Launch demo = Launch.demo(folder, Map.of())) {
            demo.awaitHealth();
            callForm(BrowserConsole.at(demo, "dispatcher"));
            board(BrowserConsole.at(demo, "supervisor"));
            revision(BrowserConsole.at(demo, "chair"));
        }
    }

    private static void callForm(Page page) {
        assertThat(page.locator("#live")).hasText("Live");
        page.getByLabel("Narrative").fill("car on fire in the carport, flames reaching the roof");
        page.locator("[id='call:location_input']").fill("410 Bodega Ave, Sebastopol");
        assertThat(page.locator(".picks")).containsText("from Sebastopol");
        page.getByLabel("Narrative").click();
        save(page, "call-form");
    }

    private static void board(Page page) {
        Drafting.press(page, "Start a sample shift");
        Drafting.expect(page, "Sample shift started");
        page.reload();
        assertThat(page.locator("#incidents tr")).hasCount(6);
        assertThat(page.locator("#all-calls")).containsText("confirmed");
        assertThat(page.locator("#map .canvas .staging")).isVisible();
        page.locator("#incidents .opener").first().click();
        page.locator("h1").click();
        assertThat(page.locator("#sound-off")).isHidden();
        save(page, "board");
    }

    private static void revision(Page page) {
        page.navigate("/guidelines/drafts.xhtml");
        page.locator(".documents a").click();
        assertThat(page.locator("main")).containsText("enough absorbent");
        save(page, "revision");
    }

    private static void save(Page page, String name) {
        page.waitForLoadState();
        page.mouse().move(0, 0);
        page.screenshot(new Page.ScreenshotOptions().setPath(DOCS.resolve(name + ".png")));
    }
}
