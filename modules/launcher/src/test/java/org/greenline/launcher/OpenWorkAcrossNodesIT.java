package org.greenline.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.press;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.util.HashMap;
import java.util.Map;
import org.greenline.harness.BrowserConsole;
import org.greenline.harness.Launch;
import org.greenline.harness.OnTwoNodes;
import org.greenline.web.guidelines.Drafting;
import org.junit.jupiter.api.Test;

/** Screens are opened on one node, worked on at a second, and finished on the first once it has been killed. */
class OpenWorkAcrossNodesIT extends OnTwoNodes {
    private static final String POLICY =
            "Tender operations\nPolicy 43\n43.1 Filling: Fill at the pond.\n43.2 Dumping: Use the tank.\n";

    /** Long enough to be stored apart from the rest of its screen. */
    private static final String AGENCIES =
            "code,name,remark\nQVFD,Quill Valley," + "x".repeat(900) + "\n".repeat(70_000);

    @Test
    void itSurvivesAChangeOfNodeAndARestart() throws Exception {
        Page editor = BrowserConsole.at(north, "admin");
        Drafting.start(editor, "G-3", BrowserConsole.revisionOfG3(north.as("dispatcher")));
        follow(editor, "3.14 HC (hazardous condition)");
        Page document = upload(editor, "/guidelines/import.xhtml", POLICY);
        Page table = upload(editor, "/tables/import.xhtml?table=agencies", AGENCIES);
        Page findings = editor.context().newPage();
        findings.navigate("/review/findings.xhtml");

        int opened = north.port();
        north.kill();
        balanceTo(south, editor, opened);
        editor.locator(".rule-list li", new Page.LocatorOptions().setHasText("Amount limit"))
                .getByText("Edit")
                .click();
        field(editor, "Amount").fill("10");
        press(document, "Correct 43.1");
        document.getByLabel("Wording").fill("Fill at the hydrant.");
        press(document, "Apply");
        assertThat(document.locator(".imported").first()).containsText("hydrant");

        south.kill();
        north = launch("north");
        north.awaitLine("Ctrl-C");
        balanceTo(north, editor, opened);
        press(editor, "Save clause");
        expect(editor, "Clause 3.14 saved");
        follow(editor, "3.14 HC (hazardous condition)");
        assertThat(editor.locator(".rule-list li", new Page.LocatorOptions().setHasText("Amount limit")))
                .containsText("10");
        press(document, "Save as a draft");
        expect(document, "Saved as a draft");
        follow(document, "43.1 Filling");
        assertThat(field(document, "Wording")).hasValue("Fill at the hydrant.");
        press(table, "Import");
        expect(table, "1 new");
        // The list of findings is not stored, so this node must read it again.
        findings.locator("main button", new Page.LocatorOptions().setHasText("Accept"))
                .first()
                .click();
        assertThat(findings.getByLabel("Reason")).isVisible();
        editor.context().close();
    }

    private static Page upload(Page beside, String address, String content) {
        Page page = beside.context().newPage();
        page.navigate(address);
        page.locator("input[type=file]")
                .setInputFiles(new FilePayload("sample.txt", "text/plain", content.getBytes(UTF_8)));
        press(page, "Preview");
        assertThat(page.locator("main")).containsText("sample.txt");
        page.waitForLoadState();
        return page;
    }

    /** Stands in for a load balancer: the browser keeps its address, and this node answers. */
    private static void balanceTo(Launch node, Page page, int addressed) {
        page.context().unrouteAll();
        page.context().route("**/*", route -> {
            Map<String, String> headers = new HashMap<>(route.request().headers());
            headers.remove("origin");
            String url = route.request().url().replaceFirst(":" + addressed, ":" + node.port());
            try {
                route.fulfill(new Route.FulfillOptions()
                        .setResponse(
                                route.fetch(new Route.FetchOptions().setUrl(url).setHeaders(headers))));
            } catch (PlaywrightException down) {
                route.abort();
            }
        });
    }
}
