package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CallFormIT extends BrowserTest {

    private static final Pattern INCIDENT_PAGE = Pattern.compile("incident\\.xhtml\\?id=\\d+");

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private Page typeCall(String narrative, String location) {
        Page page = signIn("dispatcher");
        assertThat(page.locator("#live")).hasText("Live");
        assertThat(page.getByLabel("Narrative")).isFocused();
        page.keyboard().insertText(narrative);
        page.keyboard().press("Tab");
        page.keyboard().insertText(location);
        return page;
    }

    private static void awaitType(Page page, String code) {
        assertThat(page.locator("#dispatch")).hasText(Pattern.compile(" " + code + "\\s"));
    }

    @Test
    void aCallGoesFromTheCallersWordsToSevenUnitsWithTabAndEnter() {
        Page page = typeCall("car on fire in the carport <b>hurry</b>", "410 Bodega Ave, Sebastopol");
        awaitType(page, "STRUC");
        assertThat(page.locator(".picks tbody tr")).hasCount(7);
        assertThat(page.locator(".basis")).containsText("straight-line");

        page.locator(".candidates .cite").first().click();
        assertThat(page.locator("#clause-panel")).containsText("carport");
        assertThat(page.locator("[id='call:location_input']")).isFocused();
        assertAccessible(page);
        page.keyboard().press("Escape");
        page.keyboard().press("Enter");

        assertThat(page).hasURL(INCIDENT_PAGE);
        assertThat(page.locator(".assigned tbody tr")).hasCount(7);
        assertThat(page.locator(".narrative")).hasText("car on fire in the carport <b>hurry</b>");
        assertAccessible(page);
        page.keyboard().press("Alt+n");
        assertThat(page.getByLabel("Narrative")).isEmpty();
    }

    @Test
    void aGuessIsMarkedOnTheFormAndInTheLog() {
        Page page = typeCall("about my neighbor", "Graton");
        awaitType(page, "MED");
        assertThat(page.locator(".candidates li").first()).containsText("Guess");
        assertThat(page.getByText("What is the call about?")).isVisible();
        assertAccessible(page);
        page.keyboard().press("Enter");

        assertThat(page.locator(".log")).containsText("The type is a guess from the caller's words.");
    }

    @Test
    void oneKeyAnswersAQuestionAndAUnitCanBeHeldBack() {
        Page page = typeCall("", "Graton");
        page.keyboard().press("Enter");
        assertThat(page.locator("[id='call:eventTypeMessage']")).containsText("No event type fits yet");

        page.keyboard().press("F1");
        awaitType(page, "MED");
        page.locator(".picks input").first().uncheck();
        assertThat(page.getByText("Ctrl+Enter dispatches from here")).isVisible();
        page.keyboard().press("Control+Enter");

        assertThat(page.locator(".assigned tbody tr")).hasCount(1);
        assertThat(page.locator(".log")).containsText("Recommended but not sent");
    }

    @Test
    void theBadgeShowsThePriorityThatWillBeUsedAndALoweredOneIsWarnedOf() {
        Page page = typeCall("lift assist", "Graton");
        Locator menu = page.locator("[id='call:priority']");
        Locator badge = page.locator("#advised-priority");
        Locator warning = page.locator("#priority-lowered");
        menu.selectOption("1");
        assertThat(badge).containsText("Priority 1");
        assertThat(warning).hasCount(0);

        menu.selectOption("5");
        page.getByLabel("Narrative").fill("lift assist now not breathing");
        assertThat(warning).containsText("You chose priority 5, but the manual gives priority 1");
        assertThat(badge).containsText("Priority 5");
        assertAccessible(page);

        menu.selectOption("");
        assertThat(badge).containsText("Priority 1");
        assertThat(warning).hasCount(0);
    }

    @Test
    void adviceForTheLastAddressIsHiddenUntilTheServerAnswersForTheNewOne() {
        Shift.open("MED", "Graton");
        Page page = typeCall("chest pain", "Graton");
        assertThat(page.locator(".nearby")).containsText("Likely duplicate");

        allowConsoleError("ERR_FAILED");
        page.route("**/call.xhtml*", Route::abort);
        page.locator("[id='call:location_input']").fill("Occidental");
        assertThat(page.locator("#advice-stale")).containsText("not known for this location");
        assertThat(page.locator(".nearby")).isHidden();
        assertThat(page.locator(".picks")).isHidden();
        assertAccessible(page);

        page.unrouteAll();
        assertThat(page.locator("#advice-stale")).isHidden();
        assertThat(page.locator(".picks")).isVisible();
        assertThat(page.locator(".nearby")).hasCount(0);
    }

    @Test
    void theCallerThePriorityAndABurnsEndOutlastParkingAndReachTheIncident() {
        Page page = typeCall("chest pain", "Graton");
        awaitType(page, "MED");
        assertThat(page.locator("#advised-priority")).containsText("Priority");
        assertThat(page.locator("[id='call:ends']")).isHidden();
        page.keyboard().press("Alt+t");
        page.keyboard().insertText("CONTROL");
        awaitType(page, "CONTROL");
        page.keyboard().press("Alt+e");
        page.keyboard().insertText("Sample caller");
        page.keyboard().press("Tab");
        page.keyboard().insertText("707-555-0142");
        page.keyboard().press("Tab");
        page.keyboard().insertText("teatime");
        page.locator("[id='call:priority']").selectOption("2");
        assertAccessible(page);
        screenshot(page, "call-with-caller");

        page.keyboard().press("Alt+n");
        assertThat(page.getByLabel("Call-back number")).isEmpty();
        assertThat(page.locator("[id='call:priority']")).hasValue("");
        page.keyboard().press("Alt+p");
        page.keyboard().press("Control+Enter");
        assertThat(page.locator("[id='call:endsMessage']")).containsText("teatime");
        page.locator("[id='call:ends']").fill("90 min");
        page.keyboard().press("Enter");

        assertThat(page.locator("#caller")).containsText("Sample caller, 707-555-0142");
        assertThat(page.locator("#priority")).hasText("Priority 2, overridden");
        JsonNode burn = Shift.read(Long.parseLong(page.locator("#incident").getAttribute("data-id")));
        Assertions.assertThat(Duration.between(
                        Instant.parse(burn.get("openedAt").asString()),
                        Instant.parse(burn.get("endsAt").asString())))
                .isCloseTo(Duration.ofMinutes(90), Duration.ofMinutes(1));
    }

    @Test
    void theButtonSaysDispatchOnlyWhenAUnitWouldGoAndWarnsOfAnUnlocatedCall() {
        Page page = typeCall("chest pain", "the old quarry");
        assertThat(page.locator(".unlocated")).isInViewport();
        assertThat(page.locator("#dispatch")).containsText("Dispatch MED");

        page.locator(".picks input").all().forEach(Locator::uncheck);
        assertThat(page.locator("#dispatch")).containsText("Open MED");

        page.keyboard().press("Alt+t");
        page.keyboard().insertText("CONTROL");
        assertThat(page.locator("#dispatch")).containsText("Open CONTROL");
        page.keyboard().press("Alt+u");
        page.keyboard().insertText("E8380");
        assertThat(page.locator("#dispatch")).containsText("Dispatch CONTROL");
    }

    @Test
    void aBurnAndALikelyDuplicateAreShownAndOneKeyAddsTheCall() {
        Shift.open("CONTROL", "Occidental");
        long first = Shift.open("INV-S", "Occidental");
        Page page = typeCall("smoke seen over the hill", "Occidental");
        assertThat(page.locator(".nearby")).containsText("Active CONTROL");
        assertThat(page.locator(".nearby")).containsText("Likely duplicate of #" + first);

        page.keyboard().press("F10");

        assertThat(page).hasURL(Pattern.compile("id=" + first + "$"));
        assertThat(page.locator(".log")).containsText("Another caller, giving Occidental: smoke seen over the hill");
    }

    @Test
    void aRefusalStandsBesideItsFieldAndTypedTextSurvivesAReload() {
        Page page = typeCall("chest pain", "");
        page.keyboard().press("Enter");
        assertThat(page.locator("[id='call:locationMessage']")).containsText("Location is required");

        page.reload();

        assertThat(page.getByLabel("Narrative")).hasValue("chest pain");
        awaitType(page, "MED");
    }

    @Test
    void aDispatchIsConfirmedOnTheFormWhileItsPageIsOnItsWay() {
        Page page = typeCall("chest pain", "Graton");
        awaitType(page, "MED");
        // A browser stays where it is when it is sent no content.
        page.route("**/incident.xhtml*", route -> route.fulfill(new Route.FulfillOptions().setStatus(204)));

        page.waitForResponse("**/incident.xhtml*", () -> page.keyboard().press("Enter"));

        // A locator would wait for that page.
        Assertions.assertThat((String) page.evaluate("document.getElementById('messages').textContent"))
                .containsPattern("Call recorded on #\\d+ MED. Units: \\w+, \\w+.");
    }

    @Test
    void aDispatchWhoseAnswerWasLostMakesOneIncidentWhenItIsSentAgain() {
        allowConsoleError("ERR_FAILED");
        Page page = typeCall("fell and cannot get up, hip pain", "Graton");
        awaitType(page, "MED");
        page.route("**/call.xhtml", route -> {
            String form = route.request().postData();
            if (form != null && form.contains("requestDispatch")) {
                route.fetch();
                route.abort();
            } else {
                route.resume();
            }
        });
        page.keyboard().press("Enter");
        assertThat(page.locator("#unsent")).containsText("did not confirm");
        page.unrouteAll();

        page.keyboard().press("Enter");

        assertThat(page).hasURL(INCIDENT_PAGE);
        Assertions.assertThat(texts(dispatcher().get("/incidents").ok(), "narrative"))
                .containsExactly("fell and cannot get up, hip pain");
    }
}
