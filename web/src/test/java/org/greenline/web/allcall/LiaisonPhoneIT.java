package org.greenline.web.allcall;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.WebSocketRoute;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiaisonPhoneIT extends BrowserTest {
    private final List<WebSocketRoute> feeds = new ArrayList<>();
    private boolean cut;

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private Page phone(int width, int height) {
        Page phone = signIn("liaison");
        phone.setViewportSize(width, height);
        phone.routeWebSocket("**/live", feed -> {
            if (cut) {
                feed.close();
            } else {
                feeds.add(feed);
                feed.connectToServer();
            }
        });
        phone.reload();
        assertThat(phone.locator("#live")).hasText("Live");
        return phone;
    }

    private void cutTheFeed() {
        cut = true;
        List.copyOf(feeds).forEach(WebSocketRoute::close);
    }

    private static void assertInView(Locator part) {
        assertThat(part).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
    }

    @ParameterizedTest
    @CsvSource({"390, 844", "360, 640"})
    void aLiaisonWhoHasScrolledDownSeesANewAllCallAndALostFeed(int width, int height) {
        long fire = Shift.open("VEG", "Glen Ellen");
        Shift.command("#" + fire + " cmd Control 2");
        Page phone = phone(width, height);
        phone.locator("#TF9").scrollIntoViewIfNeeded();

        String call = AllCalls.send(fire, 7);
        String name = "All-call " + call.replaceAll("\\D", "");
        Locator news = phone.locator("#news a").first();
        assertThat(news).containsText(name + ": 2 to answer");
        assertThat(phone.locator("#requests [data-unit=E7564]")).not().isInViewport();
        assertInView(news);
        assertInView(phone.locator("#agency"));
        assertThat(phone).hasTitle(Pattern.compile("^" + name + ": 2 to answer · Sonoma County Fire"));

        cutTheFeed();
        assertThat(phone.locator("#live")).hasText("Not live");
        assertInView(phone.locator("#live"));
        assertInView(phone.locator("#stale"));
        assertInView(news);
        assertThat(phone).hasTitle(Pattern.compile("^Not live · " + name));
        Assertions.assertThat(phone.locator(".top").boundingBox().height).isLessThan(height / 3.0);
        Api.as("supervisor")
                .post(call + "/staging-event", Map.of("channel", "Control 4"))
                .ok();
        Shift.command("BC1 clear");

        cut = false;
        assertThat(phone.locator("#live")).hasText("Live");
        assertThat(news).containsText("Control 4");
        assertThat(phone).hasTitle(Pattern.compile("^" + name));

        news.click();
        Locator notice = phone.locator("#requests section").first();
        assertInView(notice.locator(".orders"));
        Assertions.assertThat(notice.locator("h2").boundingBox().y)
                .isGreaterThan(phone.locator(".top").boundingBox().height);
        assertThat(notice.locator(".orders")).containsText("Status on Control 4.");
        assertThat(notice.locator("s")).hasText("Status on Control 2.");
        assertThat(notice.locator(".vacancies")).containsText("TF7 leader: BC1 was released");
        phone.getByLabel("Confirm E7564").click();
        assertThat(phone).hasTitle(Pattern.compile("^" + name + ": 1 to answer"));
        Assertions.assertThat(phone.evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(width);
        assertAccessible(phone);

        Shift.command("E7568 onscene");
        phone.locator("#TF9").scrollIntoViewIfNeeded();
        Api.as("supervisor").post(call + "/stand-down", "").ok();
        assertThat(news).containsText(name + ": stood down");
        assertInView(news);
        assertThat(notice.locator("[data-was=E7564]")).containsText(Pattern.compile("Released\\s+By supervisor"));
        assertThat(notice.locator("[data-was=E7568]")).containsText("Stays until released");
    }

    @Test
    void aLostRedrawLeavesNoErrorAndAStandDownTakesItsQuestionAway() {
        allowConsoleError(Network.LOST);
        String call = AllCalls.send(Shift.open("VEG", "Glen Ellen"), 7);
        Page phone = phone(360, 640);
        Network network = new Network(phone);
        network.loseAnswerTo("act=confirm");
        network.loseAnswerTo("redraw");
        phone.getByLabel("Confirm E7564").click();
        assertThat(phone.locator("#requests [data-unit=E7564]")).containsText("Confirmed");
        assertThat(phone.locator("#unsent")).containsText("did not confirm");
        assertThat(phone.locator("#unsent")).isHidden();
        assertThat(phone.locator("#ask")).isHidden();

        phone.getByLabel("Decline E7568").click();
        assertThat(phone.locator("#ask")).isVisible();
        Api.as("supervisor").post(call + "/stand-down", "").ok();
        assertThat(phone.locator("#ask")).isHidden();
    }

    @Test
    void anOldErrorGoesOnceTheAnswerIsThrough() {
        allowConsoleError(Network.LOST);
        AllCalls.send(Shift.open("VEG", "Glen Ellen"), 7);
        Page phone = phone(360, 640);
        Network network = new Network(phone);
        Locator dialog = phone.locator("#ask");

        network.loseRequest("act=confirm");
        phone.getByLabel("Confirm E7564").click();
        assertThat(dialog).containsText("The server did not confirm that.");
        dialog.getByText("Try again", new Locator.GetByTextOptions().setExact(true))
                .click();
        assertThat(phone.locator("#requests [data-unit=E7564]")).containsText("Confirmed");
        assertThat(dialog).isHidden();

        // This time the answer arrives, and only the reply is lost.
        cutTheFeed();
        network.loseAnswerTo("act=decline");
        phone.getByLabel("Decline E7568").click();
        phone.getByLabel("Reason (optional)").fill("No crew");
        phone.keyboard().press("Enter");
        assertThat(dialog).containsText("The server did not confirm that.");
        cut = false;
        assertThat(phone.locator("#requests [data-unit=E7568]")).containsText("Declined");
        assertThat(dialog).isHidden();
        assertThat(phone.locator("#unsent")).isHidden();
    }
}
