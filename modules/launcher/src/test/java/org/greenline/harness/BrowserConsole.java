package org.greenline.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.Map;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.Chromium;

/** A browser of its own, signed in to a demo account. */
public final class BrowserConsole {

    private static final int PATIENCE_MILLIS = 120_000;

    private BrowserConsole() {}

    public static Page at(String address, String account) {
        BrowserContext seat = Chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(address)
                        // The proxy's certificate is made for the occasion.
                        .setIgnoreHTTPSErrors(true)
                        .setViewportSize(1366, 768));
        seat.setDefaultTimeout(PATIENCE_MILLIS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        Page page = seat.newPage();
        page.navigate("/sign-in.xhtml");
        page.locator("#username").fill(account);
        page.locator("#password").fill(Launch.PASSWORD);
        page.locator("#submit-sign-in").click();
        page.waitForURL(url -> !url.contains("/sign-in.xhtml"));
        return page;
    }

    public static Page at(Launch node, String account) {
        return at("http://127.0.0.1:" + node.port(), account);
    }

    /** Starts a draft of G-3 that raises the spill limit to ten gallons, and stays on its page. */
    public static void draftASpillLimitOfTen(Page admin, int inForce) {
        Drafting.start(admin, "G-3", inForce);
        Drafting.follow(admin, "3.14 HC (hazardous condition)");
        admin.locator(".rule-list li", new Page.LocatorOptions().setHasText("Amount limit"))
                .getByText("Edit")
                .click();
        Drafting.field(admin, "Amount").fill("10");
        Drafting.press(admin, "Save clause");
        Drafting.expect(admin, "Clause 3.14 saved");
    }

    public static int revisionOfG3(Client client) {
        return client.post("/advice", Map.of("text", "house on fire"))
                .ok()
                .at("/candidates/0/citation/revision")
                .asInt();
    }
}
