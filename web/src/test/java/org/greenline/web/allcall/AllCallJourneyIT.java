package org.greenline.web.allcall;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.greenline.web.paging.LocalMailServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AllCallJourneyIT extends BrowserTest {
    private static final String EVERY_AGENCY = "agencies@example.test";
    private static final String OWN_AGENCY = "scy@example.test";

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    @Test
    void closingSaysFirstThatTheAllCallWouldBeStoodDown() {
        long fire = Shift.open("VEG", "Glen Ellen");
        AllCalls.send(fire, 7);
        Page page = signIn("supervisor");
        assertThat(page.locator("#live")).hasText("Live");

        page.keyboard().press("Alt+c");
        page.keyboard().type("#" + fire + " close\n");

        assertThat(page.locator("#undone-acts")).containsText("Would stand its all-call down, and page every agency.");
    }

    @Test
    void thePolicysExampleIsPagedByMailConfirmedOnAPhoneAndOnTheBoardWithinASecond() {
        try (LocalMailServer mail = LocalMailServer.open("CADPAGE")) {
            mail.list("ALL_CALL", "Every agency", EVERY_AGENCY).list("AGENCY", "SCY", OWN_AGENCY);
            long fire = Shift.open("VEG", "Glen Ellen");
            Page phone = signIn("liaison");
            phone.setViewportSize(390, 844);
            Page supervisor = signIn("supervisor");

            sendTheExample(supervisor, fire);
            for (String address : new String[] {EVERY_AGENCY, OWN_AGENCY}) {
                Assertions.assertThat(mail.awaitBody(address))
                        .contains("XSN_ALL_CALL", "Regions 7, 8 & 9", AllCalls.SITE, "E7564");
            }
            assertThat(supervisor.locator("#pages")).containsText("Sent to 2 of 2");
            assertAccessible(supervisor);

            supervisor.navigate("/incidents/board.xhtml");
            Locator onTheBoard = supervisor.locator("#incidents [data-unit=E7564]");
            assertThat(onTheBoard).containsClass("REQUESTED");
            assertThat(supervisor.locator("#all-calls")).containsText("Notify Rohnert Park DPS");
            button(phone, "Confirm E7564").click();
            assertThat(phone.locator("#requests [data-unit=E7564]")).containsText("Confirmed");
            assertThat(onTheBoard).containsClass("CONFIRMED");
            assertThat(supervisor.locator("#all-calls")).containsText("18 requested, 1 confirmed");
            Assertions.assertThat(phone.evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(390);
            assertAccessible(phone);
            screenshot(phone, "liaison-on-a-phone");

            button(phone, "Decline E7568").click();
            phone.getByLabel("Reason (optional)").fill("<b>no crew</b>");
            phone.keyboard().press("Enter");
            supervisor.locator("#all-calls a").click();
            assertThat(supervisor.locator("[data-unit=E7568]")).containsText("<b>no crew</b>");
            supervisor.waitForLoadState();
            button(supervisor, "Request E1464").click();
            assertThat(supervisor.locator("[data-unit=E1464]")).containsText("Substitute");
            screenshot(supervisor, "all-call");

            button(supervisor, "Stand down").click();
            button(supervisor, "Stand down and page").click();
            assertThat(phone.locator("#requests")).containsText("Stood down");
            Assertions.assertThat(mail.awaitBodies(EVERY_AGENCY, 2))
                    .hasSize(2)
                    .last()
                    .asString()
                    .contains("stood down");
        }
    }

    private static void sendTheExample(Page page, long incident) {
        page.navigate("/all-call/send.xhtml?incident=" + incident);
        page.getByLabel("Their name").fill("Sample IC");
        for (int region = 7; region <= 9; region++) {
            page.getByLabel("Region " + region).check();
        }
        page.getByLabel("Staging site").fill(AllCalls.SITE);
        assertThat(page.locator(".broadcast")).containsText("15000 Arnold Dr");
        assertThat(page.locator("#cover")).containsText("Santa Rosa 2");
        assertAccessible(page);
        screenshot(page, "all-call-form");
        button(page, "Send XSN_ALL_CALL").dblclick();
        assertThat(page.locator("#checklist")).containsText("Name the staging area manager");
    }

    @Test
    void aGapShowsOnTheBoardAndAUnitOfTheWrongKindIsAskedAboutFirst() {
        AllCalls.send(Shift.open("VEG", "Glen Ellen"), 7);
        Shift.command("E2 confirm");
        Page page = signIn("supervisor");
        Shift.command("BC1 E2 cancel");
        assertThat(page.locator("#all-calls")).containsText("1 short. Gaps: 2. No leader: TF7.");
        page.locator("#all-calls a").click();
        assertThat(page.locator(".lineup h2")).containsText("No leader");
        page.waitForLoadState();

        button(page, "Another").last().click();
        page.getByLabel("Designator").fill("WT5290");
        page.keyboard().press("Enter");
        assertThat(page.locator("#ask-refusal")).containsText("It is not counted, and the gap stays open.");
        Assertions.assertThat(Shift.statusOf("WT5290")).isEqualTo("AVAILABLE");
        button(page, "Request it all the same").click();
        assertThat(page.locator("[data-unit=WT5290]")).containsText("Not counted");
        assertThat(page.locator("#cover")).containsText("4 of 5 needed");
        assertAccessible(page);

        page.locator("#checklist .task", new Page.LocatorOptions().setHasText("is short"))
                .getByText("Done")
                .click();
        assertThat(page.locator("#checklist")).not().containsText("is short");
    }
}
