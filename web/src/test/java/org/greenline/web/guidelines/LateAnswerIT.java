package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

/** An answer that draws a form afresh takes neither the cursor nor the words of someone who has typed on. */
class LateAnswerIT extends BrowserTest {

    @Test
    void wordsTypedWhileARuleOpensStayInTheirFieldWithTheCursor() {
        Page admin = adminWhoseTimersCanBeRun();
        Drafting.startDocument(admin, "Radios are checked daily.");
        String draft = admin.url();
        try {
            follow(admin, "1 Radio checks");
            Locator wording = field(admin, "Wording");
            Route answer = held(admin, () -> press(admin, "Add a rule: Run card"));
            wording.fill("Radios are checked.");
            admin.keyboard().press("ArrowLeft");
            admin.keyboard().type(" at each");

            deliver(admin, answer, admin.locator(".rule-form"));
            admin.keyboard().type(" shift");

            assertThat(wording).isFocused();
            assertThat(wording).hasValue("Radios are checked at each shift.");
        } finally {
            Drafting.discard(admin, draft);
        }
    }

    @Test
    void aFormThatOpensTakesTheCursorOnlyFromSomeoneWhoWaitedForIt() {
        Page admin = adminWhoseTimersCanBeRun();
        admin.navigate("/resources/places.xhtml");
        Locator edit = admin.locator("tbody button");

        deliver(admin, held(admin, edit.first()::click), admin.getByText("Edit place"));
        assertThat(field(admin, "Name")).isFocused();

        Route answer = held(admin, () -> press(admin, "Cancel"));
        field(admin, "Position").focus();
        deliver(admin, answer, admin.getByText("New place"));
        assertThat(field(admin, "Position")).isFocused();
    }

    @Test
    void wordsTypedForOneRecordAreNotPutIntoAnother() {
        Page admin = adminWhoseTimersCanBeRun();
        admin.navigate("/resources/places.xhtml");
        Route answer = held(admin, admin.locator("tbody button").first()::click);
        field(admin, "Position").fill("1, 2");

        deliver(admin, answer, admin.getByText("Edit place"));

        assertThat(field(admin, "Position")).not().hasValue("1, 2");
    }

    private Page adminWhoseTimersCanBeRun() {
        Page admin = signIn("admin");
        admin.clock().install();
        return admin;
    }

    /** Holds back the request that the act makes. */
    private static Route held(Page page, Runnable act) {
        List<Route> requests = new ArrayList<>();
        // The route stays: when a page's last one ends, the browser lets a held request go.
        page.route(page.url().replaceFirst("\\?.*", "") + "*", route -> {
            if (requests.isEmpty()) {
                requests.add(route);
            } else {
                route.fallback();
            }
        });
        act.run();
        page.waitForCondition(() -> !requests.isEmpty());
        return requests.get(0);
    }

    /** Also runs the timers that the answer sets, since it is from one of them that the cursor moves. */
    private static void deliver(Page page, Route answer, Locator drawn) {
        answer.resume();
        assertThat(drawn).isVisible();
        page.clock().runFor(200);
    }
}
