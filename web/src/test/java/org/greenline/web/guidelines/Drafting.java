package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.greenline.web.harness.Centre;

/** What admins and approvers do on the drafting pages, as steps for the browser tests. */
public final class Drafting {

    private Drafting() {}

    public static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    /** Waits for the next page's scripts too, without which its buttons would not yet work. */
    public static void follow(Page page, String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .click();
        page.waitForLoadState();
    }

    public static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    public static void expect(Page page, String message) {
        assertThat(page.locator("#messages")).containsText(message);
        page.waitForLoadState();
    }

    public static void start(Page admin, String document, int revision) {
        admin.navigate("/guidelines/drafts.xhtml");
        field(admin, "Start from").selectOption(revision + ":" + document);
        press(admin, "Start a draft");
        expect(admin, "Draft started");
    }

    /** A document of the test's own, with one clause, "1 Radio checks". Returns its number. */
    public static String startDocument(Page admin, String wording) {
        String number = "T-" + UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT);
        admin.navigate("/guidelines/drafts.xhtml");
        field(admin, "Number").fill(number);
        field(admin, "Title").fill("Sample procedure");
        press(admin, "Start the document");
        expect(admin, "Document started");
        addClause(admin, "1", "Radio checks", wording);
        return number;
    }

    public static void addClause(Page admin, String number, String heading, String wording) {
        follow(admin, "Add a clause");
        field(admin, "Number").fill(number);
        field(admin, "Heading").fill(heading);
        field(admin, "Wording").fill(wording);
        press(admin, "Save clause");
        expect(admin, "Clause " + number + " saved");
    }

    public static void reword(Page admin, String clause, String wording) {
        follow(admin, clause);
        field(admin, "Wording").fill(wording);
        press(admin, "Save clause");
        expect(admin, "saved");
    }

    /** Opens the form for a new rule of the kind with that name, whether it is among the few offered or the others. */
    public static void addRule(Page admin, String kind) {
        Locator add = admin.getByRole(
                AriaRole.BUTTON,
                new Page.GetByRoleOptions()
                        .setName("Add a rule: " + kind)
                        .setExact(true)
                        .setIncludeHidden(true));
        add.waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        if (!add.isVisible()) {
            admin.getByText("Other kinds").click();
        }
        add.click();
        admin.locator(".rule-form").waitFor();
    }

    /** Types into a picker, and takes the option that starts with the value. */
    public static void pick(Locator picker, String value) {
        picker.clear();
        picker.pressSequentially(value);
        picker.page()
                .locator(".ui-autocomplete-item:visible")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^" + value + "( —|$)")))
                .click();
    }

    /** Returns the address at which approvers read it. */
    public static String submit(Page admin) {
        press(admin, "Send for review");
        expect(admin, "Sent for review");
        return admin.url().replace("draft.xhtml", "review.xhtml");
    }

    public static void sign(Page approver, String review) {
        approver.navigate(review);
        field(approver, "Your password").fill(Centre.PASSWORD);
        press(approver, "Sign");
        expect(approver, "Signed.");
    }

    public static void discard(Page admin, String draft) {
        admin.navigate(draft);
        admin.getByText("Discard this draft").click();
        press(admin, "Discard permanently");
        expect(admin, "Draft discarded");
    }
}
