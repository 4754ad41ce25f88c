package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

class ReaderIT extends BrowserTest {

    @Test
    void aRestatementSaysSoAndFitsAPhone() {
        Page page = signIn("liaison");
        page.setViewportSize(375, 700);
        page.navigate("/guidelines/manual.xhtml");
        follow(page, "Policy 18: Requesting additional resources");

        assertThat(page.locator(".provenance")).containsText("not REDCOM's official text");
        assertThat(page.locator("article.clause")).hasCount(27);
        assertThat(page.locator("#ALL-CALL-ROSTERS tr")).hasCount(8);
        assertThat(page.locator("#ALL-CALL-ROSTERS .note")).containsText("C54001 is probably C5400");
        assertEquals(
                false, page.evaluate("[document.documentElement, work].some(it => it.scrollWidth > it.clientWidth)"));
        assertAccessible(page);
    }

    @Test
    void theLatestChangeIsMarkedAndRemovedWordsComeOnRequest() {
        Page page = signIn("dispatcher");
        page.navigate("/guidelines/manual.xhtml?document=G-3&revision=2");

        assertThat(page.locator("#STRUC .verdict")).hasText("Changed, was 3.7");
        assertThat(page.locator("#STRUC .wording ins").first()).hasCSS("text-decoration-line", "underline");
        assertThat(page.locator("#DEBF ins")).hasCount(0);
        assertThat(page.locator("del, #FA-WT")).hasCount(0);

        follow(page, "Show removed words");

        assertThat(page.locator("#STRUC .wording del").first()).isVisible();
        assertThat(page.locator("#FA-WT .verdict")).hasText("Retired");
    }

    @Test
    void twoRevisionsCanBeReadSideBySide() {
        Page page = signIn("dispatcher");
        page.navigate("/guidelines/manual.xhtml?document=G-3&revision=2");
        follow(page, "Compare revisions");
        press(page, "Side by side");

        assertThat(page.locator("#STRUC .earlier .number")).hasText("3.7");
        assertThat(page.locator("#STRUC .later .number")).hasText("3.32");
        assertThat(page.locator(".earlier ins, .later del")).hasCount(0);
    }

    @Test
    void theManualCanBeReadAndSearchedAsOfAnyDate() {
        Page page = signIn("dispatcher");
        page.navigate("/guidelines/manual.xhtml");
        page.getByLabel("Read the manual as of").fill("2016-06-01");
        press(page, "Show");

        assertThat(page.locator(".documents li")).hasCount(2);

        page.getByLabel("Search the manual").fill("FA-WT");
        press(page, "Search");
        assertThat(page.locator(".hits li").first()).containsText("FA-WT");
        assertAccessible(page);
        page.locator(".hits a").first().click();

        assertThat(page.locator("#standing")).hasText("Superseded");
        assertThat(page.locator("#FA-WT")).isInViewport();
    }

    @Test
    void aCitedClauseComesAsOneArticle() {
        Page page = signIn("dispatcher");
        allowConsoleError("favicon");
        allowConsoleError("404");
        page.navigate("/guidelines/clause.xhtml?document=G-3&revision=2&key=HC");

        assertThat(page.locator("article.clause")).containsText("Revision 2, dated 2025-12-09");
        assertThat(page.locator("article.clause .rules:not(.examples)")).containsText("5 gallons");
        assertThat(page.locator("article.clause a"))
                .hasAttribute("href", "/guidelines/manual.xhtml?document=G-3&revision=2#HC");
    }

    @Test
    void aLinkThatLeadsNowhereSaysWhy() {
        Page page = signIn("dispatcher");
        allowConsoleError("404");
        allowConsoleError("422");

        assertEquals(
                404,
                page.navigate("/guidelines/manual.xhtml?document=17&revision=99")
                        .status());
        assertThat(page.locator("#messages")).containsText("Policy 17 has no published revision 99.");
        assertEquals(422, page.navigate("/guidelines/manual.xhtml?asOf=soon").status());
    }
}
