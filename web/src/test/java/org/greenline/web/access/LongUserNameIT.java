package org.greenline.web.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.press;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Widgets;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The longest user name that Entra ID allows, with each of its symbols, at work through the product. */
class LongUserNameIT extends BrowserTest {

    private final String given = longestName();
    private final String name = given.toLowerCase(Locale.ROOT);
    private MockProvider provider;

    @BeforeEach
    void startProvider() {
        provider = new MockProvider();
    }

    @AfterEach
    void clearUp() {
        provider.shutdown();
        Shift.closeEverything();
    }

    @Test
    void takesACallAndIsNamedInItsLogAndItsRecord() throws IOException {
        Page page = signInThroughProvider();
        page.navigate("/incidents/call.xhtml");
        assertThat(page.locator("#live")).hasText("Live");
        page.getByLabel("Narrative").fill("car on fire in the carport");
        page.keyboard().press("Tab");
        page.keyboard().insertText("410 Bodega Ave, Sebastopol");
        assertThat(page.locator(".picks tbody tr")).hasCount(7);
        page.keyboard().press("Enter");

        assertThat(page).hasURL(Pattern.compile("incident\\.xhtml\\?id=\\d+"));
        assertThat(page.locator(".log")).containsText(name);
        assertShownWithinTheScreen(page, "incident");
        String id = page.locator("#incident").getAttribute("data-id");
        byte[] record =
                page.request().get("/api/v1/records/" + id + "/record.pdf").body();
        try (PDDocument pdf = Loader.loadPDF(record)) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", "")).contains("Openedby" + name);
        }
        assertShownAt(page, "/paging/inbox.xhtml", "inbox");
    }

    @Test
    void issuesATokenAndRunsAnAllCallWithIt() {
        Page page = signInThroughProvider();
        page.navigate("/access/tokens.xhtml");
        field(page, "Name").fill("Station alerting");
        Widgets.pick(page, "Acts as", name);
        press(page, "Issue token");
        Api api = Api.withToken(page.locator(".secret").innerText());
        assertShownWithinTheScreen(page, "tokens");

        Api keyed = api.with("Idempotency-Key", "k".repeat(255));
        Map<String, Object> call = Shift.incident("VEG", "Glen Ellen");
        JsonNode incident = keyed.post("/incidents", call).expect(201);
        assertThat(keyed.post("/incidents", call).header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(incident.get("openedBy").asString()).isEqualTo(name);

        JsonNode allCall = api.post(
                        "/all-calls",
                        Map.of(
                                "incident", incident.get("id").asLong(),
                                "requestedBy", Map.of("role", "INCIDENT_COMMANDER", "name", "Sample IC"),
                                "regions", List.of(3),
                                "staging", Map.of("site", "Sonoma Developmental Center")))
                .expect(201);
        String unit = allCall.get("taskForces").findValue("designator").asString();
        api.post("/all-calls/" + allCall.get("id") + "/answers", Map.of("unit", unit, "confirmed", true))
                .ok();
        api.post("/incidents/" + incident.get("id") + "/tasks/" + allCall.at("/checklist/0/id") + "/done", "")
                .ok();
        assertShownAt(page, "/all-call/all-call.xhtml?id=" + allCall.get("id"), "all-call");
        api.post("/all-calls/" + allCall.get("id") + "/stand-down", "").ok();
    }

    @Test
    void draftsARevisionThatAnotherSuchUserSigns() {
        Staff signer = new Staff(longestName().toLowerCase(Locale.ROOT), "approver");
        Api.as("admin")
                .post(
                        "/accounts",
                        Map.of(
                                "username",
                                signer.username(),
                                "displayName",
                                "Test",
                                "roles",
                                List.of(signer.role()),
                                "title",
                                "DOAG Chairperson"))
                .expect(201);
        signer.choosePassword();
        Page author = signInThroughProvider();
        Drafting.startDocument(author, "Daily.");
        String draft = author.url();
        try {
            Page approver = signIn(signer.username(), Staff.PASSWORD);
            approver.navigate(Drafting.submit(author));
            field(approver, "Your password").fill(Staff.PASSWORD);
            press(approver, "Sign");
            expect(approver, "Signed.");

            assertShownAt(author, draft, "draft");
            assertThat(author.locator(".signature")).containsText(signer.username());
        } finally {
            Drafting.discard(author, draft);
        }

        author.navigate("/access/audit.xhtml");
        field(author, "Made by").selectOption(name);
        press(author, "Show");
        author.waitForURL(url -> url.contains("by="));
        assertThat(author.locator(".audit .user-name").first()).hasText(name);
        assertShownWithinTheScreen(author, "audit");
    }

    @Test
    void isListedEditedAndDisabledByAnAdmin() throws Exception {
        Console console = new Console();
        provider.signIn(console, name, MockProvider.person(given, "cad-floor"));
        Page admin = signIn("admin");
        admin.navigate("/guidelines/acknowledgements.xhtml");
        admin.locator(".roll summary").first().click();
        assertShownWithinTheScreen(admin, "acknowledgements");

        admin.navigate("/access/accounts.xhtml");
        Widgets.find(admin, name.substring(0, 30));
        admin.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Edit " + name))
                .click();
        assertThat(admin.locator("#account h2")).hasText("Edit " + name);
        assertShownWithinTheScreen(admin, "accounts");

        try (FeedClient feed = FeedClient.of(console)) {
            assertThat(feed.next()).isEqualTo("ready");
            new Staff(name, "dispatcher").amend("dispatcher", false).ok();
            assertThat(feed.next()).isIn("bye", FeedClient.CLOSED);
        }
        assertThat(console.isSignedIn()).isFalse();
    }

    /** Without a hyphen, at which a line could break. */
    private static String longestName() {
        String start = "O'Relief_" + Staff.freshName().replace('-', '.') + "!^~";
        String name = start + "n".repeat(59 - start.length()) + "#EXT#@" + "d".repeat(40) + ".example";
        assertThat(name).hasSize(113);
        return name;
    }

    /** The browser is given the sign-in, since a page may not visit another origin in a test. */
    private Page signInThroughProvider() {
        Console console = new Console();
        Map<String, Object> claims = MockProvider.person(given, "cad-leads", "cad-admins");
        claims.remove("name");
        assertThat(provider.signIn(console, name, claims)).isEqualTo("/");
        Page page = visitor();
        page.context()
                .addCookies(console.cookies.entrySet().stream()
                        .map(it -> new Cookie(it.getKey(), it.getValue())
                                .setUrl(Centre.at("/").toString()))
                        .toList());
        return page;
    }

    private void assertShownAt(Page page, String address, String screen) {
        page.navigate(address);
        assertShownWithinTheScreen(page, screen);
    }

    private void assertShownWithinTheScreen(Page page, String screen) {
        assertThat(page.locator("#work")).containsText(name);
        screenshot(page, "long-name-" + screen);
        assertThat((List<?>) page.evaluate("""
                () => [...document.querySelectorAll("body, #work, .panel")]
                  .filter(box => box.scrollWidth > box.clientWidth + 1)
                  .map(box => box.id || box.className)"""))
                .as("boxes that overflow on the %s screen", screen)
                .isEmpty();
    }
}
