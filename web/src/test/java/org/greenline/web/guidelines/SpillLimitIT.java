package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;
import static org.greenline.web.guidelines.Drafting.sign;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The product's promise from end to end: the green text and the advice change at the same instant. */
class SpillLimitIT extends BrowserTest {
    private static final String SPILL = "about 7 gallons of diesel spilled in the parking lot";
    private static final ZoneId CENTRE = ZoneId.of("America/Los_Angeles");

    @Test
    void raisingTheLimitTo10GallonsMovesA7GallonSpillFromHazmatToHc() {
        Api api = Api.as("dispatcher");
        JsonNode older = api.post(
                        "/incidents",
                        Map.of("eventType", "HAZMAT", "narrative", SPILL, "location", Map.of("text", "Sample yard")))
                .expect(201);
        int inForce = older.at("/citation/revision").asInt();
        Page admin = signIn("admin");
        Page chair = signIn("chair");
        Page director = signIn("director");
        Page dispatcher = signIn("dispatcher");

        Drafting.start(admin, "G-3", inForce);
        String draft = admin.url();
        try {
            raiseTheLimit(admin);
            previewTheImpact(admin, older.get("id").asLong());
            admin.navigate(draft);
            Instant effective = schedule(admin);
            String review = Drafting.submit(admin);
            sign(chair, review);
            assertThat(chair.locator("#HC .rules ins")).hasText("10");
            assertThat(chair.locator(".status-panel")).containsText("New warning in G-3 §3.14: Exactly 10 gallons");
            assertThat(chair.locator("#impact-totals")).containsText("would get another type");
            assertThat(chair.locator(".status-panel")).not().containsText("edited after this preview");
            screenshot(chair, "review-with-impact");
            assertEquals("HAZMAT", advised());
            sign(director, review);

            dispatcher.waitForCondition(
                    () -> advised().equals("HC"), new Page.WaitForConditionOptions().setTimeout(60_000));
            assertFalse(Instant.now().isBefore(effective), "The rule changed before its effective time");

            dispatcher.navigate("/guidelines/manual.xhtml?document=G-3#HC");
            assertThat(dispatcher.locator("#standing")).hasText("In force");
            assertThat(dispatcher.locator("ins:not(.legend ins)")).hasText(new String[] {"10", "10", "10"});
            assertThat(dispatcher.locator("#HC .wording ins")).hasCSS("color", "rgb(10, 102, 48)");
            screenshot(dispatcher, "spill-limit-in-green");

            chair.navigate("/guidelines/manual.xhtml?document=G-3");
            follow(chair, "Impact preview at the approval");
            assertThat(chair.locator(".cause")).containsText(SPILL);

            dispatcher.navigate("/incidents/call.xhtml");
            dispatcher.keyboard().type(SPILL);
            assertThat(dispatcher.locator("a.cite[href*='document=G-3']").first())
                    .hasAttribute("href", "/guidelines/manual.xhtml?document=G-3&revision=" + (inForce + 1) + "#HC");

            dispatcher.navigate("/incidents/incident.xhtml?id=" + older.get("id"));
            dispatcher.locator("a.cite[href$='#HAZMAT']").first().click();
            Locator cited = dispatcher.locator("#clause-panel");
            assertThat(cited).containsText("Revision " + inForce + ",");
            assertThat(cited).containsText("more than 5 gallons");
            assertThat(cited).containsText("Superseded");
        } finally {
            api.post("/incidents/" + older.get("id") + "/close", Map.of()).ok();
            goBack(draft, inForce, admin, chair, director);
        }
        assertEquals("HAZMAT", advised());
    }

    private static void raiseTheLimit(Page admin) {
        follow(admin, "3.14 HC (hazardous condition)");
        tenForFive(admin);
        admin.locator(".rule-list li", new Page.LocatorOptions().setHasText("Amount limit"))
                .getByText("Edit")
                .click();
        field(admin, "Amount").fill("10");
        field(admin, "Text to try").fill(SPILL);
        press(admin, "Try it");
        assertThat(admin.locator("#trial-drafted")).containsText("1. HC ");
        assertThat(admin.locator("#trial-published")).containsText("1. HAZMAT ");
        assertAccessible(admin);
        screenshot(admin, "clause-editor");
        press(admin, "Save clause");
        expect(admin, "Clause 3.14 saved");

        follow(admin, "3.15 HAZMAT (hazardous materials)");
        tenForFive(admin);
        press(admin, "Save clause");
        expect(admin, "Clause 3.15 saved");
    }

    private static void previewTheImpact(Page admin, long incident) {
        follow(admin, "Impact preview");
        press(admin, "Run the preview");
        assertThat(admin.locator(".cause h2")).containsText("G-3 §3.14");
        Locator retyped = admin.locator(".cause tbody tr").first();
        assertThat(retyped.locator("ins")).hasText("HC");
        assertThat(retyped).containsText("#" + incident + " " + SPILL);
        assertAccessible(admin);
        screenshot(admin, "impact-preview");
    }

    private static void tenForFive(Page admin) {
        Locator wording = field(admin, "Wording");
        wording.fill(wording.inputValue().replace("5 gallons", "10 gallons"));
    }

    /** Should the signing outlast this, the revision takes effect at the last signature and the test holds still. */
    private static Instant schedule(Page admin) {
        follow(admin, "Edit details");
        Instant effective = Instant.now().plusSeconds(20).truncatedTo(ChronoUnit.SECONDS);
        field(admin, "What changes, and why").fill("The spill limit rises to ten gallons.");
        field(admin, "Takes effect")
                .fill(LocalDateTime.ofInstant(effective, CENTRE).toString());
        press(admin, "Save details");
        expect(admin, "Details saved");
        return effective;
    }

    /** Other tests share this manual. A published revision stays, so the way back is one more. */
    private static void goBack(String draft, int revision, Page admin, Page chair, Page director) {
        admin.navigate(draft);
        if (!admin.locator("#stage").innerText().equals("Approved")) {
            Drafting.discard(admin, draft);
            return;
        }
        Drafting.start(admin, "G-3", revision);
        String review = Drafting.submit(admin);
        sign(chair, review);
        sign(director, review);
    }

    private static String advised() {
        return Api.as("dispatcher")
                .post("/advice", Map.of("text", SPILL))
                .ok()
                .at("/candidates/0/code")
                .asString();
    }
}
