package org.greenline.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.web.access.Staff;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.greenline.web.paging.SampleChannel;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Looks at every page in {@code who-may.txt} on a small monitor, during the sample shift. A page that needs more than
 * its bare address fails here until {@link #queries} has a line for it.
 */
class LayoutIT extends BrowserTest {
    private static final List<Integer> WIDTHS = List.of(1280, 1366);

    private final List<String> faults = new ArrayList<>();

    @Test
    void noControlIsCoveredOrCutOffAndNoPageScrollsSideways() throws IOException {
        // With every role, a page has all its controls, and the command box beside them.
        String account = Staff.hired("dispatcher").username();
        giveRoles(account, "admin", "approver", "supervisor", "dispatcher");
        Page page = signIn(account, Staff.PASSWORD);
        Page admin = signIn("admin");
        Drafting.start(admin, "G-3", 2);
        String draft = admin.url();
        try (SampleChannel channel = SampleChannel.webhook("http://127.0.0.1:9/tones")) {
            channel.list("STATION", "GTN 1", "sample-tone-1");
            Drafting.reword(admin, "3.14 HC (hazardous condition)", "Sample wording, to be reviewed.");
            String clause = admin.locator("a[href*='key=']").last().getAttribute("href");
            admin.navigate("/");
            Drafting.press(admin, "Start a sample shift");
            Drafting.expect(admin, "ample shift");

            Map<String, List<String>> queries = queries(draft, clause);
            for (String address : pages()) {
                for (String query : queries.getOrDefault(address, List.of(""))) {
                    inspect(page, address + query);
                }
            }
            inspect(signIn("liaison"), "/all-call/rosters.xhtml");
        } finally {
            page.close();
            giveRoles(account, "dispatcher");
            Shift.closeEverything();
            Drafting.discard(admin, draft);
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void eachKindOfPlantedFaultIsFound() throws IOException {
        Page page = visitor();
        page.setContent("""
                <p><button>Sound</button></p>
                <div style="height: 2000px"></div>
                <p style="position: relative"><button>Under</button>
                  <span style="position: absolute; inset: 0 0 0 30px"></span></p>
                <p style="width: 20px; overflow: hidden"><button>Clipped</button></p>
                <p style="width: 3000px">Wide</p>""");

        assertThat(faultsOf(page))
                .satisfiesExactly(
                        fault -> assertThat(fault).isEqualTo("the page scrolls sideways"),
                        fault -> assertThat(fault).startsWith("button \"Under\" is covered by span"),
                        fault -> assertThat(fault).startsWith("button \"Clipped\" is cut off by p"));
    }

    private static void giveRoles(String account, String... roles) {
        Api.as("admin")
                .send(
                        "PUT",
                        "/accounts/" + account,
                        Map.of("displayName", "Test", "roles", List.of(roles), "enabled", true))
                .ok();
    }

    private static Map<String, List<String>> queries(String draftPage, String clausePage) {
        String draft = draftPage.replaceAll(".*id=(\\d+).*", "$1");
        JsonNode fire = Shift.dispatcher()
                .get("/incidents")
                .ok()
                .valueStream()
                .filter(it -> it.get("eventType").asString().equals("STRUW"))
                .findFirst()
                .orElseThrow()
                .get("id");
        JsonNode allCall = Shift.dispatcher().get("/all-calls").ok().at("/0/id");
        JsonNode channel = Api.as("admin").get("/paging-channels").ok().at("/0/id");
        Map<String, List<String>> queries = new HashMap<>();
        queries.put("/all-call/all-call.xhtml", List.of("?id=" + allCall));
        queries.put("/all-call/send.xhtml", List.of("?incident=" + fire, "?expand=" + allCall));
        queries.put("/guidelines/clause.xhtml", List.of()); // Seen as the open citation of other pages.
        queries.put("/guidelines/compare.xhtml", List.of("?document=G-3&from=1&to=2"));
        queries.put("/guidelines/draft-clause.xhtml", List.of(clausePage.substring(clausePage.indexOf('?'))));
        queries.put("/guidelines/draft-details.xhtml", List.of("?id=" + draft));
        queries.put("/guidelines/draft.xhtml", List.of("?id=" + draft));
        queries.put(
                "/guidelines/examples.xhtml",
                List.of("", "?incident=" + overridden(), "?advised=STRUC&chosen=MED&word=roof"));
        queries.put("/guidelines/manual.xhtml", List.of("", "?document=G-3", "?document=18"));
        queries.put("/guidelines/review.xhtml", List.of("?id=" + draft));
        queries.put("/guidelines/search.xhtml", List.of("?q=fire"));
        queries.put("/incidents/incident.xhtml", List.of("?id=" + fire));
        queries.put("/paging/channel.xhtml", List.of("?id=" + channel, "?medium=EMAIL"));
        queries.put("/review/forms.xhtml", List.of("?id=" + fire));
        queries.put("/review/impact.xhtml", List.of("?draft=" + draft));
        queries.put("/tables/import.xhtml", List.of("?table=units"));
        return queries;
    }

    private static long overridden() {
        Map<String, Object> call = Shift.incident("MED", "Graton");
        call.put("narrative", "house on fire, flames from the roof");
        return Shift.dispatcher().post("/incidents", call).expect(201).get("id").asLong();
    }

    private static List<String> pages() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/who-may.txt")).stream()
                .filter(line -> line.matches("page \\S+\\.xhtml:.*"))
                .map(line -> line.substring("page ".length(), line.indexOf(':')))
                .toList();
    }

    private void inspect(Page page, String address) throws IOException {
        int status = page.navigate(address).status();
        if (status != 200) {
            faults.add(address + " answers " + status + ": give it an address that shows it full");
            return;
        }
        // The feed fills the board and the panels.
        page.locator("#live:text-is('Connecting')")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        page.evaluate("document.querySelectorAll('details').forEach(it => it.open = true)");
        inspectEachTab(page, address);
        Locator citation = page.locator("a[data-clause]:visible");
        if (citation.count() > 0) {
            citation.first().dispatchEvent("click");
            page.locator("#clause-panel article").waitFor();
            inspectEachTab(page, address + " with a citation");
        }
    }

    private void inspectEachTab(Page page, String state) throws IOException {
        inspectEachWidth(page, state);
        for (Locator tab : page.locator(".tabs button[aria-expanded]:visible").all()) {
            tab.dispatchEvent("click");
            inspectEachWidth(page, state + ", " + tab.getAttribute("aria-controls"));
        }
    }

    private void inspectEachWidth(Page page, String state) throws IOException {
        for (int width : WIDTHS) {
            page.setViewportSize(width, 768);
            // The side panels are fitted to the new height only as the next frame is drawn.
            page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
            List<String> found = faultsOf(page);
            if (!found.isEmpty()) {
                String where = state + " at " + width;
                faults.add(where + ": " + found.stream().limit(3).toList());
                page.evaluate("document.getElementById('work')?.scrollTo(0, 0)");
                screenshot(page, "layout" + where.replaceAll("\\W+", "-"));
            }
        }
    }

    private static List<String> faultsOf(Page page) throws IOException {
        List<?> found =
                (List<?>) page.evaluate(Files.readString(Path.of("src/test/resources/scripts/layout-faults.js")));
        return found.stream().map(String::valueOf).toList();
    }
}
