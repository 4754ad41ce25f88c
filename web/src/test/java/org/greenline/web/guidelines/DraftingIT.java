package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;
import static org.greenline.web.guidelines.Drafting.sign;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Centre;
import org.junit.jupiter.api.Test;

class DraftingIT extends BrowserTest {

    @Test
    void theSecondAdminOnAClauseIsToldAndKeepsWhatWasTyped() {
        Page first = signIn("admin");
        Page second = signIn("admin");
        Drafting.startDocument(first, "Daily.");
        String draft = first.url();
        second.navigate(draft);
        follow(second, "1 Radio checks");
        field(second, "Wording").fill("Monthly, <b>without fail</b>.");

        Drafting.reword(first, "1 Radio checks", "Weekly.");
        press(second, "Save clause");

        expect(second, "Someone changed this clause");
        assertThat(field(second, "Wording")).hasValue("Monthly, <b>without fail</b>.");
        assertThat(second.locator("#theirs ins")).hasText("Weekly.");
        assertAccessible(second);

        press(second, "Save and overwrite their changes");
        expect(second, "Clause 1 saved");
        follow(second, "Review the changes");
        assertThat(second.locator(".wording")).hasText("Monthly, <b>without fail</b>.");
        Drafting.discard(first, draft);
    }

    @Test
    void savingAgainFromAnOldScreenKeepsWhatAnotherAdminChangedInOtherFields() {
        Page first = signIn("admin");
        Page second = signIn("admin");
        Drafting.start(first, "RC", 1);
        String draft = first.url();
        try {
            second.navigate(draft);
            follow(second, "RC.3.4 Debris fire (DEBF)");
            field(second, "Wording").fill("A small fire.");
            follow(first, "RC.3.4 Debris fire (DEBF)");
            press(first, "Edit rule 1, Run card");
            field(first, "Count").fill("3");
            press(first, "Save clause");
            expect(first, "saved");
            press(second, "Save clause");
            expect(second, "Someone changed this clause");
            press(second, "Save clause");
            expect(second, "Clause RC.3.4 saved");
            follow(second, "RC.3.4 Debris fire (DEBF)");
            assertThat(field(second, "Wording")).hasValue("A small fire.");
            assertThat(second.locator(".rule-list")).containsText("DEBF gets 3 × engine");

            second.navigate(draft);
            follow(second, "Edit details");
            field(second, "What changes, and why").fill("More engines.");
            follow(first, "Edit details");
            field(first, "Takes effect").fill("2090-01-02T08:00");
            press(first, "Save details");
            expect(first, "Details saved");
            press(second, "Save details");
            expect(second, "Someone changed these details");
            press(second, "Save details");
            expect(second, "Details saved");
            assertThat(second.locator("#outline")).containsText("More engines.");
            assertThat(second.locator("#outline")).containsText("2090-01-02 08:00");

            second.navigate("/access/audit.xhtml?area=Manual");
            assertThat(second.locator(".audit tbody")).containsText("2090-01-02 08:00 PST");
        } finally {
            Drafting.discard(first, draft);
        }
    }

    @Test
    void anEditThatAnOldScreenHasNotShownIsNeitherRetiredNorDiscardedAtTheFirstPress() {
        Page first = signIn("admin");
        Page second = signIn("admin");
        Drafting.startDocument(first, "Daily.");
        Drafting.addClause(first, "2", "Pagers", "Daily.");
        second.navigate(first.url());
        follow(second, "2 Pagers");

        Drafting.reword(first, "2 Pagers", "Weekly.");
        second.getByText("Retire this clause").click();
        press(second, "Retire clause");
        expect(second, "It was not retired");
        assertThat(second.locator("#theirs ins")).hasText("Weekly.");
        second.getByText("Retire this clause").click();
        press(second, "Retire clause");
        expect(second, "Clause retired");

        first.getByText("Discard this draft").click();
        press(first, "Discard permanently");
        expect(first, "Not discarded");
        assertThat(first.locator(".outline")).not().containsText("Pagers");
        first.getByText("Discard this draft").click();
        press(first, "Discard permanently");
        expect(first, "Draft discarded");
    }

    @Test
    void clausesAreMovedRenumberedRetiredAndRestored() {
        Page admin = signIn("admin");
        Drafting.start(admin, "17", 1);
        String draft = admin.url();
        try {
            field(admin, "Move").selectOption("CONTENTS");
            field(admin, "Place after").selectOption("SCOPE");
            press(admin, "Move clause");
            expect(admin, "Moved");
            press(admin, "Renumber all in order");
            expect(admin, "Renumbered");
            assertThat(admin.locator(".outline li").nth(2)).containsText("17.1.1 Structure fires");
            assertThat(admin.locator(".outline li").nth(2)).containsText("Renumbered, was 17.6.1");

            follow(admin, "17.1.4 Rescues");
            admin.getByText("Retire this clause").click();
            press(admin, "Retire clause");
            expect(admin, "Clause retired");
            assertAccessible(admin);
            press(admin, "Restore 17.6.4");
            expect(admin, "Restored");
            assertThat(admin.locator(".outline a")).hasCount(13);
        } finally {
            Drafting.discard(admin, draft);
        }
    }

    @Test
    void aRunCardIsFilledInAsAFormAndAFaultKeepsTheDraftFromReview() {
        Page admin = signIn("admin");
        Drafting.startDocument(admin, "More for a structure fire.");
        String draft = admin.url();
        follow(admin, "1 Radio checks");
        Drafting.addRule(admin, "Run card");
        field(admin, "Type").fill("struc");
        press(admin, "Add one to Needs");
        field(admin, "Count").fill("two");
        field(admin, "Kind").fill("ENGINE");
        press(admin, "Done with this rule");
        assertThat(admin.locator(".rule-form")).containsText("\"two\" is not a whole number.");
        assertAccessible(admin);

        field(admin, "Count").fill("2");
        press(admin, "Done with this rule");
        assertThat(admin.locator(".rule-list")).containsText("STRUC gets 2 × engine.");
        press(admin, "Save clause");
        expect(admin, "Clause 1 saved");
        press(admin, "Send for review");

        expect(admin, "There are two cards for STRUC.");
        assertThat(admin.locator("#stage")).hasText("Draft");
        Drafting.discard(admin, draft);
    }

    @Test
    void aDraftIsReturnedEditedSignedAfreshAndOnlyThenRead() {
        Page admin = signIn("admin");
        Page chair = signIn("chair");
        Page director = signIn("director");
        Page reader = signIn("supervisor");
        String number = Drafting.startDocument(admin, "Daily.");
        String draft = admin.url();
        String review = Drafting.submit(admin);

        director.navigate(review);
        assertAccessible(director);
        field(director, "What should change").fill("Say at what time.");
        press(director, "Return with comments");
        expect(director, "Returned");
        admin.navigate(draft);
        assertThat(admin.locator(".status-panel")).containsText("Returned by director: Say at what time.");

        Drafting.submit(admin);
        sign(chair, review);
        director.navigate(review);
        Drafting.reword(admin, "1 Radio checks", "Daily at 08:00.");
        assertThat(admin.locator(".signature")).hasCount(0);
        Drafting.submit(admin);
        field(director, "Your password").fill("not the password");
        press(director, "Sign");
        assertThat(director.locator("#signing")).containsText("That is not your password.");
        field(director, "Your password").fill(Centre.PASSWORD);
        press(director, "Sign");
        expect(director, "The draft has changed since you opened it.");

        sign(director, review);
        allowConsoleError("403");
        allowConsoleError("404");
        assertEquals(403, reader.navigate(review).status());
        assertEquals(
                404,
                reader.navigate("/guidelines/manual.xhtml?document=" + number + "&revision=1")
                        .status());

        sign(chair, review);
        reader.reload();
        assertThat(reader.locator(".wording")).hasText("Daily at 08:00.");
        assertThat(reader.locator(".masthead")).containsText("Executive Director, signed");
    }

    @Test
    void staffSeeWhatChangedSinceTheyLastReadAndAdminsSeeWhoHasNot() throws IOException {
        Page admin = signIn("admin");
        Page chair = signIn("chair");
        Page director = signIn("director");
        Page staff = signIn("dispatcher");
        String number = Drafting.startDocument(admin, "Test the radio daily.");
        publish(admin, chair, director);
        staff.navigate("/guidelines/unread.xhtml");
        follow(staff, number + ", revision 1: Sample procedure");
        press(staff, "I have read revision 1");
        expect(staff, "Acknowledged");

        Drafting.start(admin, number, 1);
        Drafting.reword(admin, "1 Radio checks", "Test the radio weekly.");
        publish(admin, chair, director);
        staff.reload();
        follow(staff, number + ", revision 2: Sample procedure");
        assertThat(staff.locator(".wording ins")).hasText("weekly.");
        assertAccessible(staff);
        press(staff, "I have read revision 2");
        expect(staff, "Acknowledged");

        admin.navigate("/guidelines/acknowledgements.xhtml");
        assertAccessible(admin);
        String csv = Files.readString(
                admin.waitForDownload(() -> press(admin, "Export as CSV")).path());
        assertTrue(
                csv.lines().anyMatch(line -> line.startsWith(number + ",2,dispatcher,") && line.contains(",yes,")),
                csv);
        assertTrue(csv.lines().anyMatch(line -> line.startsWith(number + ",2,liaison,") && line.endsWith(",no,")), csv);

        admin.navigate("/guidelines/drafts.xhtml");
        assertAccessible(admin);
        String manual = Files.readString(admin.waitForDownload(() -> press(admin, "Export the whole manual"))
                .path());
        assertTrue(manual.contains("Test the radio daily.") && manual.contains("Test the radio weekly."));
    }

    private static void publish(Page admin, Page chair, Page director) {
        String review = Drafting.submit(admin);
        sign(chair, review);
        sign(director, review);
    }
}
