package org.greenline.web.importing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

class ImportPageIT extends BrowserTest {
    private static final String POLICY = """
            Tender operations
            Policy 42
            Effective: March 3, 2024

            42.1 Filling: Tenders fill at the Cañada pond <script>alert(1)</script> and nowhere else.

            42.2 It is called Mill Pond on old maps.

            42.3 Dumping: Use the portable tank.
            """;

    @Test
    void anAdminUploadsCorrectsAndSavesADocumentAsADraft() {
        Page page = importPage();
        assertAccessible(page);
        upload(page, "tenders.txt", POLICY + "\n".repeat(1_200_000));
        assertThat(page.locator("#found")).hasText("3 clauses in tenders.txt");
        assertThat(page.getByLabel("Title")).hasValue("Tender operations");
        assertThat(page.locator(".imported").first()).containsText("Cañada pond <script>alert(1)</script>");

        button(page, "Correct 42.2").click();
        button(page, "Join to the clause above").click();
        assertThat(page.locator(".imported")).hasCount(2);
        button(page, "Correct 42.3").click();
        assertThat(page.getByLabel("Clause number")).isFocused();
        page.getByLabel("Clause number").fill("");
        page.getByLabel("Wording").fill("Use the folding tank.");
        button(page, "Apply").click();
        assertThat(page.getByText("Number is required.")).isVisible();
        assertThat(page.getByLabel("Wording")).hasValue("Use the folding tank.");
        assertAccessible(page);
        screenshot(page, "import-correcting");
        page.getByLabel("Clause number").fill("42.2");
        button(page, "Apply").click();
        assertThat(button(page, "Correct 42.2")).isVisible();

        button(page, "Save as a draft").click();
        page.waitForURL("**/draft.xhtml*");
        assertThat(page.locator("main")).containsText("Imported from tenders.txt");
        assertThat(page.locator("main")).containsText("42.2 Dumping");
        discard(page);
    }

    @Test
    void aNewEditionShowsWhatItMatchesAndWhatItLacks() {
        Page page = importPage();
        upload(
                page,
                "g3.md",
                "# Event types\nGuideline G-3\n\n## 3.1 STRUC (building fire)\nAny building alight.\n\n## 3.2 DRONE (drone down)\nA drone has crashed.");

        assertThat(page.locator(".imported").first()).containsText("Wording changed");
        assertThat(page.locator(".imported").first()).containsText("Was 3.32 STRUC (structure fire), by event code");
        assertThat(page.locator(".imported").last().locator(".badge")).hasText("New");
        page.getByText("In the manual, but not in this file").click();
        button(page, "Retire 3.36").click();
        assertThat(button(page, "Keep 3.36")).isVisible();
        assertAccessible(page);
    }

    @Test
    void aFileThatCannotBeReadIsToldWhyBesideTheField() {
        Page page = importPage();
        button(page, "Preview").click();
        assertThat(page.getByText("Choose a file.")).isVisible();

        upload(page, "policy.pdf", "%PDF-1.7 cut short");
        assertThat(page.getByText("This PDF is damaged")).isVisible();
    }

    @Test
    void aDispatcherIsNotLetIn() {
        allowConsoleError("403");

        assertEquals(
                403, signIn("dispatcher").navigate("/guidelines/import.xhtml").status());
    }

    private Page importPage() {
        Page page = signIn("admin");
        page.navigate("/guidelines/manual.xhtml");
        page.getByRole(
                        AriaRole.LINK,
                        new Page.GetByRoleOptions().setName("Import").setExact(true))
                .click();
        page.waitForURL("**/import.xhtml");
        return page;
    }

    private static void upload(Page page, String name, String content) {
        page.getByLabel("Document")
                .setInputFiles(new FilePayload(name, "application/octet-stream", content.getBytes(UTF_8)));
        button(page, "Preview").click();
    }

    private static void discard(Page page) {
        page.getByText("Discard this draft").click();
        button(page, "Discard permanently").click();
        page.waitForURL("**/drafts.xhtml*");
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
