package org.greenline.web.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.CheckedNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInfo;

/**
 * Drives Chromium at 1366×768. A test fails if a page logs an error, breaks the content security policy or asks another
 * origin for anything. Each page's last state is saved in {@code target/screenshots}.
 */
public abstract class BrowserTest extends ApiTest {

    private static final int PATIENCE_MILLIS = 30_000;

    private static final String AT_REST = "!window.jQuery?.timers.length && document.getAnimations()"
            + ".every(it => it.playState !== 'running' || it.effect.getTiming().iterations === Infinity)";

    private final List<BrowserContext> seats = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> expectedErrors = new ArrayList<>();

    /** A browser of its own with nobody signed in. Paths given to {@code navigate} are relative to the server. */
    protected Page visitor() {
        BrowserContext seat = Chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(Centre.at("/").toString())
                        .setViewportSize(1366, 768));
        seats.add(seat);
        seat.setDefaultTimeout(PATIENCE_MILLIS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        watch(seat);
        seat.addInitScript(Path.of("src/test/resources/scripts/test-timers.js"));
        return seat.newPage();
    }

    /** A browser of its own, signed in to a demo account and on that role's home page. */
    protected Page signIn(String account) {
        return signIn(account, Centre.PASSWORD);
    }

    protected Page signIn(String account, String password) {
        Page page = visitor();
        page.navigate("/sign-in.xhtml");
        page.getByLabel("User name").fill(account);
        page.getByLabel("Password", new Page.GetByLabelOptions().setExact(true)).fill(password);
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Sign in"))
                .click();
        page.waitForURL(url -> !url.contains("/sign-in.xhtml"));
        return page;
    }

    /** From its next page on, this browser shows the server's overdue timers. Otherwise it shows none. */
    protected static void showServerTimers(Page page) {
        page.context().addInitScript("addEventListener('DOMContentLoaded', () => testTimers.show(null))");
    }

    /** Shows these overdue timers on the page, as if the server had sent them. */
    protected static void showTimers(Page page, List<Map<String, Object>> overdue) {
        page.evaluate("overdue => testTimers.show(overdue)", overdue);
    }

    /** Lets this test's pages log errors with this text, such as "403" for a page that it expects to be refused. */
    protected void allowConsoleError(String text) {
        expectedErrors.add(text);
    }

    /** Fails on anything that axe finds against WCAG 2.1 AA in the page as it now stands. */
    protected static void assertAccessible(Page page) {
        // Text that is still fading in has too little contrast.
        page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate(AT_REST)));
        var results = new AxeBuilder(page)
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                .analyze();
        assertThat(results.getPasses()).as("rules that axe ran").isNotEmpty();
        assertThat(results.getViolations().stream()
                        .map(rule -> rule.getHelp() + ": "
                                + rule.getNodes().stream()
                                        .map(CheckedNode::getHtml)
                                        .limit(3)
                                        .toList()))
                .as("accessibility of %s", page.url())
                .isEmpty();
    }

    /** Saves the page in both themes, and checks each with axe. */
    protected static void look(Page page, String name) {
        for (ColorScheme theme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
            screenshot(page, name + (theme == ColorScheme.DARK ? "-dark" : "-light"));
            assertAccessible(page);
        }
    }

    protected static void screenshot(Page page, String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
    }

    @AfterEach
    protected void leaveSeats(TestInfo test) {
        String name = getClass().getSimpleName() + "."
                + test.getTestMethod().orElseThrow().getName();
        try {
            List<Page> pages =
                    seats.stream().flatMap(seat -> seat.pages().stream()).toList();
            for (int i = 0; i < pages.size(); i++) {
                screenshot(pages.get(i), name + "-" + (i + 1));
            }
            assertNoFaults();
        } finally {
            // A request that reaches a test's handler while its seat closes would fail there.
            seats.stream().flatMap(seat -> seat.pages().stream()).toList().forEach(Page::unrouteAll);
            seats.forEach(BrowserContext::close);
        }
    }

    void assertNoFaults() {
        assertThat(faults)
                .filteredOn(fault -> expectedErrors.stream().noneMatch(fault::contains))
                .as("faults in the browser")
                .isEmpty();
    }

    private void watch(BrowserContext seat) {
        seat.addInitScript("addEventListener('securitypolicyviolation',"
                + " e => console.error('CSP: ' + e.violatedDirective + ' blocked ' + e.blockedURI))");
        seat.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        seat.onWebError(error -> faults.add(error.error()));
        seat.onRequest(request -> {
            if (request.url().startsWith("http")
                    && !request.url().startsWith(Centre.at("/").toString())) {
                faults.add("Request to another origin: " + request.url());
            }
        });
    }
}
