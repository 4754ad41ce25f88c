package org.greenline.web.mutualaid;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.open;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Widgets;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AidPagesIT extends BrowserTest {
    private static final String TEAM = "XMR2140A";

    @AfterEach
    void clear() {
        Shift.closeEverything();
        Api.as("admin")
                .post("/agencies/NOV/ask-first", Map.of("askFirst", true))
                .ok();
    }

    @Test
    void aDispatcherWhoNamesANeighboursUnitIsAskedWhetherItsCentreHasAgreed() {
        long id = open("STRUC", "Graton", "E7580");
        Page page = signIn("dispatcher");
        page.navigate("/incidents/incident.xhtml?id=" + id);
        assertThat(page.locator("#mutual-aid")).hasCount(0);
        Locator line = page.locator("[id='commandLine:command']");

        line.fill("E7580 swap E1580!");
        line.press("Enter");
        assertThat(page.locator("[id='commandLine:answer']"))
                .containsText("Has its own centre agreed to send E1580 (MRN, ");
        assertThat(Shift.unitsOn(id)).containsExactly("E7580");
        assertThat(page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Do it"))
                        .first())
                .isEnabled();
        line.press("Enter");

        assertThat(page.locator("[id='commandLine:answer']")).containsText("E1580 replaces E7580");
        assertThat(Shift.logged(id, "Its centre agreed to send E1580")).hasSize(1);
    }

    @Test
    void offersOrdersAndVisitorsAreWorkedFromTheIncidentsPage() {
        long id = open("MED", "Tomales");
        command("#" + id + " send");
        Page page = signIn("dispatcher");
        page.navigate("/incidents/incident.xhtml?id=" + id);

        assertThat(page.locator("#aid-offers")).containsText("Marin County FD, Tomales");
        String first = page.locator("#aid-offers .code").innerText();
        page.getByLabel("Refused: " + first).click();
        assertThat(page.locator("#aid-offers")).not().containsText(first);
        page.locator("#aid-acts summary").click();
        page.fill("#orderNumber", "E-12");
        page.fill("#orderWanted", "2 strike teams <b>");
        page.fill("#orderFrom", "Region II");
        page.press("#orderFrom", "Enter");
        assertThat(page.locator("#aid-orders")).containsText("2 strike teams <b> from Region II");
        page.fill("#promiseNumber", "E-12");
        page.fill("#promiseEta", "45 min");
        page.press("#promiseEta", "Enter");
        assertThat(page.locator("#aid-orders")).containsText("expected at");
        page.fill("#visitorName", TEAM);
        page.fill("#visitorHome", "Marin");
        page.fill("#visitorOrder", "E-12");
        page.selectOption("#visitorStatus", "staged");
        page.press("#visitorOrder", "Enter");

        assertThat(page.locator("#aid-visitors"))
                .containsText(Pattern.compile(TEAM + ".*Marin.*E-12.*Staged", Pattern.DOTALL));
        assertThat(page.locator("#aid-orders")).containsText("1 still to come");
        assertThat(page.locator("#aid-summary")).containsText("1 order open");
        assertAccessible(page);
        page.locator("#aid-offers").getByText("Agreed").click();
        assertThat(page.locator("#aid-offers")).hasCount(0);
    }

    @Test
    void anAdminChangesTheMarkAndTheAuditTrailHasIt() {
        Page page = signIn("admin");
        page.navigate("/resources/agencies.xhtml");
        Widgets.find(page, "Novato");
        Locator row = page.locator("tr", new Page.LocatorOptions().setHasText("Novato FPD"));
        assertThat(row).containsText("ask first");

        row.getByText("Edit").click();
        assertThat(page.getByLabel("Ask first")).isChecked();
        page.getByLabel("Ask first").uncheck();
        page.locator("[id='entry:save']").click();

        assertThat(row).not().containsText("ask first");
        page.navigate("/access/audit.xhtml");
        assertThat(page.locator("main")).containsText("Ask first");
    }

    @Test
    void eachVisitKeepsItsOwnHomeAndOrderOnTheForms() throws IOException {
        Page page = signIn("supervisor");
        long first = open("VEG", "Graton", "E7580");
        command("#" + first + " name Ridge Fire");
        command("#" + first + " order E-12 a strike team from Region II");
        command("#" + first + " visitor " + TEAM + " from Marin");
        assertThat(answerTo("#" + first + " visitor " + TEAM + " order E-12 onscene"))
                .contains("Corrected", "from Marin", "filled by " + TEAM);
        command(TEAM + " div B");
        command(TEAM + " note holding the road");
        command("#" + first + " close");
        long second = open("VEG", "Sonoma", "E7580");
        command("#" + second + " visitor " + TEAM + " from Novato order E-99 staged");

        assertThat(printed(page, first, "ics-211.pdf"))
                .contains("Ridge Fire", TEAM, "E-12", "Marin", "Division B")
                .doesNotContain("E-99", "Novato");
        assertThat(printed(page, second, "ics-211.pdf"))
                .contains(TEAM, "E-99", "Novato")
                .doesNotContain("E-12");
        assertThat(printed(page, first, "unit=" + TEAM))
                .contains("Strike team", "Division B", "XMR, Marin", "holding the road", "Released");
        assertThat(printed(page, first, "record.pdf"))
                .contains("Orders for outside help", "Region II", "Filled", "Type 1 engine strike team");
    }

    private static String printed(Page page, long id, String form) throws IOException {
        page.navigate("/review/forms.xhtml?id=" + id);
        Path file = Path.of("target", "screenshots", "visitor-" + id + "-" + form.replaceAll("\\W", "") + ".pdf");
        page.waitForDownload(page.locator("a[href$='" + form + "']").first()::click)
                .saveAs(file);
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(file))) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }
}
