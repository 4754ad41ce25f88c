package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExampleFromCallIT extends BrowserTest {

    @Test
    void anOverriddenCallBecomesAnExampleWithoutItsCallerAndStopsTheDraftWhileItIsBroken() {
        Api api = Api.as("dispatcher");
        JsonNode incident = api.post(
                        "/incidents",
                        Map.of(
                                "eventType",
                                "RESCUE",
                                "location",
                                Map.of("text", "Graton"),
                                "narrative",
                                "cat stuck in a tree at 12 Sample St, call back 707-555-0134"))
                .expect(201);
        api.post("/incidents/" + incident.get("id") + "/close", Map.of()).ok();
        Page admin = signIn("admin");
        admin.navigate("/incidents/incident.xhtml?id=" + incident.get("id"));

        Drafting.follow(admin, "Make an example");

        assertThat(Drafting.field(admin, "The call")).hasValue("cat stuck in a tree, call back");
        assertThat(admin.locator(".taken-out")).containsText("707-555-0134");
        assertAccessible(admin);
        Drafting.press(admin, "Save in the draft");
        Drafting.expect(admin, "The draft still advises SER-PA");
        String draft = admin.url();
        try {
            Drafting.press(admin, "Send for review");
            Drafting.expect(admin, "should give RESCUE, but gives SER-PA");
        } finally {
            Drafting.discard(admin, draft);
        }
    }
}
