package org.greenline.web.allcall;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AllCallMapIT extends BrowserTest {
    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void theMapOpensOnTheFireAndItsStagingArea() {
        long fire = Shift.dispatcher()
                .post("/incidents", Shift.incident("VEG", "Kenwood"))
                .expect(201)
                .get("id")
                .asLong();
        Page page = signIn("dispatcher");
        page.navigate(AllCalls.send(fire, 7).replace("/all-calls/", "/all-call/all-call.xhtml?id="));
        page.keyboard().press("Alt+M");

        assertThat(page.locator("#map .canvas .staging")).isInViewport();
        assertThat(page.locator("#map .canvas .incident").getByText("#" + fire + " VEG"))
                .isInViewport();
        assertAccessible(page);
        screenshot(page, "all-call-map");
    }
}
