package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Publishes only documents of its own, which hold no rule. */
class RevisionOnConsolesIT extends BrowserTest {
    private static final String REFUSED = "the manual changed just now";

    @Test
    void openConsolesAreToldKeepWhatIsTypedAndSendNothingThatWasShownUnderTheOldManual() {
        Api api = Api.as("dispatcher");
        JsonNode incident = api.post(
                        "/incidents", Map.of("eventType", "SER-SB", "location", Map.of("text", "Sample yard")))
                .expect(201);
        try {
            Page calling = signIn("dispatcher");
            calling.navigate("/incidents/call.xhtml");
            calling.keyboard().type("smoke in the area");
            calling.keyboard().press("ArrowLeft");

            Page asking = signIn("dispatcher");
            asking.navigate("/all-call/send.xhtml?incident=" + incident.get("id"));
            asking.getByLabel("Their name").fill("Sample chief");
            asking.locator("[name=region][value='7']").check();
            // The page as a manual without region 7, and with another staging site, would give it.
            asking.route(
                    "**/send.xhtml?incident=*",
                    route -> route.fulfill(new Route.FulfillOptions()
                            .setContentType("text/html")
                            .setBody(route.fetch()
                                    .text()
                                    .replace("value=\"7\"", "value=\"17\"")
                                    .replace("Casini Ranch", "Sample field"))));

            AtomicBoolean feedIsDown = new AtomicBoolean(true);
            Page cutOff = signIn("supervisor");
            cutOff.routeWebSocket("**/live", socket -> {
                if (!feedIsDown.get()) {
                    socket.connectToServer();
                }
            });
            cutOff.navigate("/incidents/incident.xhtml?id=" + incident.get("id"));
            cutOff.keyboard().press("Alt+q");
            cutOff.getByLabel("Kinds or designators").fill("1 engine");
            assertThat(cutOff.locator("#send-request")).isVisible();

            Page admin = signIn("admin");
            String number = Drafting.startDocument(admin, "Check each radio daily.");
            publish(admin);

            assertThat(calling.locator("#manual-news")).containsText(number + ", Sample procedure, has taken effect.");
            assertThat(calling.locator("#manual-news a"))
                    .hasAttribute("href", "/guidelines/manual.xhtml?document=" + number);
            assertThat(calling.locator("[name=shownUnder]")).hasValue(Pattern.compile(number));
            calling.keyboard().type("_");
            assertThat(calling.locator("[id='call:narrative']")).hasValue("smoke in the are_a");
            assertAccessible(calling);
            screenshot(calling, "revision-announced");
            press(calling, "Hide");
            assertThat(calling.locator("#manual-news")).isHidden();

            asking.waitForCondition(
                    () -> asking.locator("#sites [value='Sample field']").count() == 1);
            assertThat(asking.locator("#regions label:has(:checked)")).containsText("no longer in the manual");
            assertThat(asking.locator("[name=region][value='7']")).isFocused();
            assertThat(asking.getByLabel("Their name")).hasValue("Sample chief");

            cutOff.keyboard().press("Enter");
            assertThat(cutOff.locator("#request-state")).containsText(REFUSED);
            assertThat(cutOff.locator("#send-request")).hasAttribute("data-shown-under", Pattern.compile(number));
            assertEquals(
                    0,
                    api.get("/incidents/" + incident.get("id"))
                            .ok()
                            .get("units")
                            .size());
            feedIsDown.set(false);
            assertThat(cutOff.locator("#manual-news")).containsText(number);

            int open = api.get("/incidents").ok().size();
            calling.locator("[id='call:location_input']").fill("Sample lane");
            calling.evaluate(
                    "() => { document.querySelector('[name=shownUnder]').value = '{}'; document.getElementById('dispatch').click(); }");
            assertThat(calling.locator("#messages")).containsText(REFUSED);
            assertEquals(open, api.get("/incidents").ok().size());
        } finally {
            api.post("/incidents/" + incident.get("id") + "/close", Map.of()).ok();
        }
    }

    @Test
    void aNewDocumentApprovedForLaterIsListedAndFoundAsSuch() {
        Page admin = signIn("admin");
        String number = Drafting.startDocument(admin, "Charge the quadcopter weekly.");
        follow(admin, "Edit details");
        field(admin, "Takes effect").fill("2198-03-04T05:06");
        press(admin, "Save details");
        expect(admin, "Details saved");
        publish(admin);

        admin.navigate("/guidelines/manual.xhtml");
        Locator listed = admin.locator(".documents li", new Page.LocatorOptions().setHasText(number));
        assertThat(listed).containsText(Pattern.compile("not yet in force\\s*Takes effect .*2198"));
        listed.getByRole(AriaRole.LINK).click();
        assertThat(admin.locator(".masthead")).containsText("This revision is not yet in force.");

        admin.navigate("/guidelines/search.xhtml?q=quadcopter");
        assertThat(admin.locator(".hits li", new Page.LocatorOptions().setHasText(number)))
                .containsText(Pattern.compile("Not yet in force: takes effect .*2198"));
    }

    private void publish(Page admin) {
        String review = Drafting.submit(admin);
        Drafting.sign(signIn("chair"), review);
        Drafting.sign(signIn("director"), review);
    }
}
