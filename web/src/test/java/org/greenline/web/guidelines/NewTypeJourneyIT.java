package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;
import static org.greenline.web.guidelines.Drafting.sign;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.greenline.web.allcall.AllCalls;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.Test;

/** From an admin's idea to a dispatcher's call: a new type and a changed roster, as one change. */
class NewTypeJourneyIT extends BrowserTest {

    private static final String CALL = "rivian truck on fire at the charger";
    private static final Pattern REVISION = Pattern.compile("(?:Policy )?(\\S+), revision (\\d+)");

    @Test
    void aNewTypeAndARosterAreTestedPreviewedSignedPractisedAndAdvised() {
        long carFire = Shift.dispatcher()
                .post(
                        "/incidents",
                        Map.of("eventType", "VEHF", "narrative", CALL, "location", Map.of("text", "Graton")))
                .expect(201)
                .get("id")
                .asLong();
        long wildfire = Shift.open("VEG", "Glen Ellen");
        AllCalls.send(wildfire, 3);
        Shift.closeEverything();
        Page admin = signIn("admin");
        List<Page> approvers = List.of(signIn("chair"), signIn("director"));
        Page dispatcher = signIn("dispatcher");

        addTheTypeWithACommaTooMany(admin);
        String draft = admin.url();
        List<String> revisions = admin.locator("#joined a").allInnerTexts();
        try {
            press(admin, "Send for review");
            expect(admin, "The call “car on fire on the freeway” should give VEHF, but gives VEHF-EV");
            mendTheWords(admin);
            changeTheRoster(admin);
            admin.navigate(draft);
            field(admin, "Join with").selectOption(new SelectOption().setIndex(0));
            press(admin, "Join the drafts");
            expect(admin, "Joined.");
            revisions = admin.locator("#joined a").allInnerTexts();

            follow(admin, "Impact preview");
            press(admin, "Run the preview");
            assertThat(admin.locator(".cause", new Page.LocatorOptions().setHasText("VEHF-EV"))
                            .first())
                    .containsText("#" + carFire + " " + CALL);
            assertThat(admin.locator(".cause", new Page.LocatorOptions().setHasText("18.9.5")))
                    .containsText("#" + wildfire);
            admin.navigate(draft);
            String review = Drafting.submit(admin);
            Page chair = approvers.get(0);
            chair.navigate(review);
            assertThat(chair.locator(".status-panel")).containsText("A new type joins the lists of types in");
            assertThat(chair.locator(".clause:has(.rules-alone)")).containsText(new String[] {"18.9.5"});
            assertThat(chair.locator(".rules-alone")).hasCount(1);
            screenshot(chair, "joined-change-before-signing");
            approvers.forEach(approver -> sign(approver, review));
            screenshot(approvers.get(1), "review-of-a-joined-change");

            practise(dispatcher);
            dispatcher.navigate("/incidents/call.xhtml");
            field(dispatcher, "Narrative: what the caller says").pressSequentially(CALL);
            assertThat(dispatcher.locator("#dispatch")).containsText("Dispatch VEHF-EV");
            assertThat(dispatcher.locator(".picks")).containsText("WT");
            assertEquals("STRUC", advised("house on fire, tesla in the driveway"));
        } finally {
            goBack(draft, revisions, admin, approvers);
        }
        assertEquals("VEHF", advised(CALL));
    }

    private static void addTheTypeWithACommaTooMany(Page admin) {
        follow(admin, "New event type");
        field(admin, "Code").fill("vehf-ev");
        field(admin, "Name").fill("Electric vehicle fire");
        field(admin, "Words that callers use").fill("tesla\nrivian\nelectric, car");
        field(admin, "A special case of").selectOption("VEHF");
        field(admin, "Example calls").fill("tesla on fire on the shoulder");
        field(admin, "The run card of").selectOption("VEHF");
        field(admin, "Kind of unit 1").selectOption("WATER_TENDER");
        press(admin, "Try it out");
        assertThat(admin.locator("#outcome")).containsText("from VEHF");
        assertAccessible(admin);
        press(admin, "Save as drafts");
        expect(admin, "The new type is in joined drafts");
    }

    private static void mendTheWords(Page admin) {
        admin.locator(".outline a", new Page.LocatorOptions().setHasText("VEHF-EV"))
                .click();
        admin.waitForLoadState();
        rule(admin, Pattern.compile(": car\\.")).getByText("Remove").click();
        assertThat(admin.locator(".rule-removed")).isVisible();
        press(admin, "Save clause");
        expect(admin, "saved");
    }

    private static void changeTheRoster(Page admin) {
        admin.navigate("/guidelines/drafts.xhtml");
        field(admin, "Start from")
                .selectOption(admin.locator("option", new Page.LocatorOptions().setHasText("Policy 18"))
                        .first()
                        .getAttribute("value"));
        press(admin, "Start a draft");
        expect(admin, "Draft started");
        follow(admin, "18.9.5 Regional task forces");
        rule(admin, Pattern.compile("TF3 is")).getByText("Edit").click();
        field(admin, "Station").first().fill("7");
        press(admin, "Save clause");
        expect(admin, "Clause 18.9.5 saved");
    }

    private static void practise(Page dispatcher) {
        dispatcher.navigate("/guidelines/unread.xhtml");
        dispatcher
                .locator("#drills a", new Page.LocatorOptions().setHasText("Policy 18"))
                .first()
                .click();
        assertThat(dispatcher.locator("#practice")).containsText("Which type is it?");
        assertThat(dispatcher.locator("#live")).hasText("Live");
        field(dispatcher, "Type (Alt+T)").fill("VEHF");
        dispatcher.keyboard().press("Enter");
        assertThat(dispatcher.locator(".changed-clauses")).containsText("VEHF-EV");
        field(dispatcher, "Type (Alt+T)").fill("VEHF-EV");
        dispatcher.keyboard().press("Enter");
        assertThat(dispatcher.locator("#next-practice")).containsText("The drill is done");
    }

    /** Other tests share this manual. The way back is one more change, since the documents must stay in step. */
    private static void goBack(String draft, List<String> revisions, Page admin, List<Page> approvers) {
        admin.navigate(draft);
        if (!admin.locator("#stage").innerText().equals("Approved")) {
            admin.navigate("/guidelines/drafts.xhtml");
            admin.locator(".documents a").all().stream()
                    .map(link -> link.getAttribute("href"))
                    .toList()
                    .forEach(open -> Drafting.discard(admin, open));
            return;
        }
        for (String name : revisions) {
            MatchResult revision = REVISION.matcher(name).results().findFirst().orElseThrow();
            Drafting.start(admin, revision.group(1), Integer.parseInt(revision.group(2)) - 1);
            if (!name.equals(revisions.get(0))) {
                press(admin, "Join the drafts");
                expect(admin, "Joined.");
            }
        }
        String review = Drafting.submit(admin);
        approvers.forEach(approver -> sign(approver, review));
    }

    private static Locator rule(Page admin, Pattern words) {
        return admin.locator(".rule-list li", new Page.LocatorOptions().setHasText(words));
    }

    private static String advised(String call) {
        return Api.as("dispatcher")
                .post("/advice", Map.of("text", call))
                .ok()
                .at("/candidates/0/code")
                .asString();
    }
}
