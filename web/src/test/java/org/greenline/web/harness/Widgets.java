package org.greenline.web.harness;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** Works PrimeFaces' pickers, tables and confirm dialog as a user does. */
public final class Widgets {
    private Widgets() {}

    private static Locator picker(Page page, String label) {
        return page.locator(".field:has(> label > span:text-is('%s')) .ui-selectonemenu".formatted(label));
    }

    public static void pick(Page page, String label, String choice) {
        picker(page, label).click();
        Locator panel = page.locator(".ui-selectonemenu-panel:visible");
        panel.getByText(choice, new Locator.GetByTextOptions().setExact(true)).click();
        assertThat(panel).hasCount(0);
        awaitAnswers(page);
    }

    /** Returns once the table is narrowed. */
    public static void find(Page page, String words) {
        page.waitForResponse(
                answer -> String.valueOf(answer.request().postData()).contains("_filtering"),
                () -> page.getByLabel("Find", new Page.GetByLabelOptions().setExact(true))
                        .fill(words));
        awaitAnswers(page);
    }

    /** Says yes to the dialog, which must be asking this. */
    public static void confirm(Page page, String question) {
        Locator dialog = page.locator(".ui-confirm-dialog");
        assertThat(dialog).containsText(question);
        dialog.getByRole(AriaRole.BUTTON).last().click();
    }

    public static void awaitAnswers(Page page) {
        page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate("PrimeFaces.ajax.Queue.isEmpty()")));
    }
}
