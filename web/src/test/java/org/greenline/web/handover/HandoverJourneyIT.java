package org.greenline.web.handover;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HandoverJourneyIT extends BrowserTest {
    @AfterEach
    void clear() {
        Shift.closeEverything();
    }

    @Test
    void theOneWhoTakesOverIsToldWhatIsNewAndAskedAgain() {
        Shift.open("MED", "Graton", "E7580");
        Page leaving = handover("dispatcher");
        leaving.fill("#centre-entry", "<b>Repeater</b> is out of service");
        leaving.press("#centre-entry", "Enter");
        assertThat(leaving.locator("#centre-log li").first()).containsText("<b>Repeater</b> is out of service");

        Page arriving = handover("supervisor");
        long fire = Shift.open("STRUC", "Occidental");
        assertThat(arriving.locator("#open tbody tr")).hasCount(2);
        arriving.click("#acknowledge");
        assertThat(arriving.locator("#acknowledgement")).containsText("New since you read the handover: #" + fire);
        assertThat(arriving.locator("#acknowledge")).isEnabled();
        assertAccessible(arriving);
        arriving.click("#acknowledge");
        assertThat(arriving.locator("#acknowledgement")).containsText("You have taken over, with 2 open");
        assertThat(leaving.locator("#last-handover")).containsText("supervisor took over");
        assertThat(arriving.locator("#centre-log li")).hasCount(0);
        assertThat(leaving.locator("#centre-log")).containsText("Repeater");

        arriving.fill("#centre-entry", "Wrong words");
        arriving.press("#centre-entry", "Enter");
        arriving.locator("#centre-log button").click();
        arriving.locator("#undone-acts").getByText("Do it").click();
        assertThat(leaving.locator("#centre-log del").first()).hasText("Wrong words");

        arriving.getByText("Earlier handovers and log").click();
        arriving.locator(".past-handover summary").first().click();
        assertThat(arriving.locator(".past-handover").first()).containsText("Repeater");
        assertAccessible(arriving);
    }

    @Test
    void manyOverdueTimersLeaveTheOtherListsInView() {
        Page page = handover("supervisor");
        Object shown = page.evaluate("""
                () => {
                  const timer = () => Object.assign(document.createElement("li"), { textContent: "A call is waiting" });
                  document.getElementById("overdue").append(...Array.from({ length: 40 }, timer));
                  const top = document.getElementById("out-of-service").getBoundingClientRect().top;
                  return top <= document.querySelector(".owed").getBoundingClientRect().bottom;
                }""");

        Assertions.assertThat(shown).isEqualTo(true);
    }

    private Page handover(String account) {
        Page page = signIn(account);
        page.locator("#navigation").getByText("Handover").click();
        page.waitForURL("**/handover.xhtml");
        assertThat(page.locator("#live")).hasText("Live");
        return page;
    }
}
