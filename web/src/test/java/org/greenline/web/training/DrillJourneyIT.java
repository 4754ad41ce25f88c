package org.greenline.web.training;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.sign;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.regex.Pattern;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A run card changes, and a dispatcher practises it while real calls come in. */
class DrillJourneyIT extends BrowserTest {
    private static final String COLUMNS = "event_type,count,kind,level_of_care\n";
    private static final String NEW_CARD = "3 × engine, 1 × boat";
    private static final String OLD_CARD = "1 × ALS ambulance, 1 × boat, 1 × engine";

    @Test
    void practiceSendsNobodyAndKeepsClearOfRealCalls() {
        List<Page> signers = List.of(signIn("chair"), signIn("director"));
        Page admin = signIn("admin");
        publish("BOATACC,3,ENGINE,\nBOATACC,1,BOAT,", admin, signers);
        try {
            long real = Shift.open("BOATACC", "Graton");
            List<Object> before = stateOfTheCentre(real);
            Page page = signIn("dispatcher");
            page.keyboard().insertText("cat up a tree");
            openTheDrill(page);
            String practice = page.url();
            assertThat(page).hasTitle(Pattern.compile("^PRACTICE"));
            assertThat(page.locator("#dispatch")).containsText("Practice");
            assertThat(page.locator(".picks")).hasCount(0);

            page.keyboard().press("Enter");
            assertThat(page.locator("#messages")).containsText("Say who goes first");
            answer(page, OLD_CARD);
            assertThat(page.locator(".changed-clauses ins").first()).containsText("3");
            assertThat(page.locator(".picks tbody tr")).hasCount(4);
            assertAccessible(page);
            screenshot(page, "practice-wrong-answer");
            page.evaluate("id => void requestAddTo([{ name: 'incident', value: id }])", Long.toString(real));
            assertThat(page.locator("#messages")).containsText("cannot be added to an incident");
            answer(page, NEW_CARD);
            assertThat(page.locator("#next-practice")).isFocused();

            aRealCallIsTypedOverPractice(page);
            page.navigate(practice);
            page.locator("#parked-calls li", new Page.LocatorOptions().setHasText("cat up a tree"))
                    .getByText("Resume")
                    .click();
            assertThat(page.getByLabel("Narrative")).hasValue("cat up a tree");
            assertThat(page).hasTitle(Pattern.compile("^New call"));

            openTheDrill(page);
            answer(page, NEW_CARD);
            assertThat(page.locator("#next-practice")).containsText("The drill is done");
            assertEquals(before, stateOfTheCentre(real));

            Page supervisor = signIn("supervisor");
            follow(supervisor, "Drills");
            Locator drill = supervisor
                    .locator(".drill", new Page.LocatorOptions().setHasText(NEW_CARD))
                    .first();
            assertThat(drill.locator(".missed tbody tr").first()).containsText(OLD_CARD + " (1)");
            assertThat(drill.locator(".trainees tbody tr").last()).containsText("1 of 2");
            assertAccessible(supervisor);
            screenshot(supervisor, "drills");
        } finally {
            Shift.closeEverything();
            publish("BOATACC,1,ENGINE,\nBOATACC,1,BOAT,\nBOATACC,1,AMBULANCE,ALS", admin, signers);
        }
    }

    private static void aRealCallIsTypedOverPractice(Page page) {
        page.keyboard().type("my house is on fire");
        assertThat(page.locator("#typed-in-practice")).containsText("nobody will be sent");
        page.keyboard().press("Enter");
        assertThat(page.locator("[id='call:narrativeMessage']")).containsText("Nothing was dispatched");
        screenshot(page, "practice-real-call");

        page.keyboard().press("Alt+n");
        assertThat(page.locator("#typed-in-practice")).containsText("“my house is on fire”");
        assertThat(page.getByLabel("Narrative")).isEmpty();
        assertThat(page.locator("#parked-calls li")).hasCount(1);
        page.keyboard().press("Alt+j");
        assertThat(page.locator("[id='call:location_input']")).isFocused();
        assertThat(page.locator("#dispatch")).containsText("Dispatch STRUC");
    }

    private static void openTheDrill(Page page) {
        page.navigate("/guidelines/unread.xhtml");
        page.locator("#drills a", new Page.LocatorOptions().setHasText("Practise RC"))
                .first()
                .click();
        assertThat(page.locator("#practice")).containsText("Who goes?");
        assertThat(page.locator("#live")).hasText("Live");
    }

    private static void answer(Page page, String whoGoes) {
        page.getByLabel("Narrative").focus();
        page.keyboard()
                .press(page.locator(
                                ".options button", new Page.LocatorOptions().setHasText(Pattern.compile(whoGoes + "$")))
                        .getAttribute("data-key"));
        page.keyboard().press("Enter");
    }

    private static List<Object> stateOfTheCentre(long incident) {
        Api api = Api.as("supervisor");
        return List.of(
                Shift.texts(api.get("/incidents").ok(), "id"),
                Shift.texts(api.get("/units").ok(), "status"),
                Shift.texts(api.get("/pages").ok(), "id"),
                Shift.logged(incident, "caller"));
    }

    private static void publish(String cards, Page admin, List<Page> signers) {
        JsonNode report = Api.as("admin")
                .upload("/tables/run-cards", (COLUMNS + cards).getBytes(UTF_8))
                .ok();
        admin.navigate("/guidelines/draft.xhtml?id=" + report.get("draft"));
        String review = Drafting.submit(admin);
        signers.forEach(signer -> sign(signer, review));
    }
}
