package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Widgets;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class WordFromCallsIT extends BrowserTest {
    @Test
    void anUnknownWordOfOverriddenCallsIsTriedAndGoesIntoTheDraftWithAnExample() {
        open("BOATFIRE", "zorbler, rp oksana vrabel 707-555-0134");
        open("BOATFIRE", "the zorbler again");
        open("MED", "zorbler by the dock");

        Page admin = signIn("admin");
        admin.navigate("/guidelines/drafts.xhtml");
        Drafting.follow(admin, "Overridden calls");
        assertThat(admin.locator("#pairs")).containsText("Most often overridden");
        assertAccessible(admin);
        // Other tests' overrides may fill the first page of pairs.
        admin.navigate("/guidelines/examples.xhtml?advised=&chosen=BOATFIRE");
        assertThat(admin.locator("#pair")).containsText("Nothing advised, BOATFIRE chosen");
        assertThat(admin.locator("#pair")).containsText("zorbler ×2");
        assertThat(admin.locator("main")).not().containsText("vrabel");

        Drafting.follow(admin, "zorbler");
        Locator effect = admin.locator("[id='word:effect']");
        Drafting.field(admin, "Or it is short for").fill("qzxqzx");
        Drafting.field(admin, "Or it is short for").press("Enter");
        assertThat(admin.locator("#word")).containsText("does not know “qzxqzx” either");
        Widgets.awaitAnswers(admin);
        Drafting.field(admin, "Or it is short for").fill("boat fire");
        Drafting.press(admin, "Try it out");
        assertThat(effect).containsText("It puts 2 calls right, and changes 1 other.");
        assertThat(effect).containsText("zorbler by the dock");
        Widgets.awaitAnswers(admin);
        Drafting.field(admin, "Worked example").selectOption(new SelectOption().setIndex(2));
        assertThat(Drafting.field(admin, "The call")).hasValue("zorbler, rp");
        assertThat(admin.locator(".taken-out")).containsText("oksana vrabel");
        assertAccessible(admin);
        Drafting.press(admin, "Add to the draft");
        Drafting.expect(admin, "“zorbler” is in the draft. Example saved. It holds already.");
        String draft = admin.url();
        try {
            admin.navigate("/guidelines/examples.xhtml?advised=&chosen=BOATFIRE");
            assertThat(admin.locator("#pair")).containsText("zorbler ×2 Drafted");
        } finally {
            Drafting.discard(admin, draft);
        }
    }

    private static void open(String type, String words) {
        Api api = Api.as("dispatcher");
        JsonNode incident = api.post(
                        "/incidents",
                        Map.of("eventType", type, "location", Map.of("text", "Graton"), "narrative", words))
                .expect(201);
        api.post("/incidents/" + incident.get("id") + "/close", Map.of()).ok();
    }
}
