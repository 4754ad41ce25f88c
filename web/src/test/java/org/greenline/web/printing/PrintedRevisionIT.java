package org.greenline.web.printing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

class PrintedRevisionIT extends BrowserTest {

    @Test
    void aReaderDownloadsTheRevisionOnScreenAndTheImporterCanReadItBack() throws IOException {
        Page page = signIn("liaison");
        page.navigate("/guidelines/manual.xhtml?document=G-3&revision=2");
        Download download =
                page.waitForDownload(() -> page.getByText("Download as PDF").click());
        byte[] file = Files.readAllBytes(download.path());

        assertThat(download.suggestedFilename()).isEqualTo("G-3-revision-2.pdf");
        try (PDDocument pdf = Loader.loadPDF(file)) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Page 1 of " + pdf.getNumberOfPages(),
                            "DOAG Chairperson",
                            "(Changed, was 3.7)",
                            "A restatement")
                    .doesNotContain("DRAFT");
        }
        assertThat(Api.as("admin")
                        .upload("/imports/preview", file)
                        .expect(200)
                        .required("clauses")
                        .findValuesAsString("number"))
                .contains("3.0", "3.10.5", "3.38");
    }

    @Test
    void everyRuleIsPrintedOnRequest() throws IOException {
        byte[] file = signIn("dispatcher")
                .request()
                .get("/guidelines/print?document=6&revision=1&rules=all")
                .body();

        try (PDDocument pdf = Loader.loadPDF(file)) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Policy 6", "Rule: ");
        }
    }

    @Test
    void draftsAreClosedToReadersAndUnknownRevisionsAreNotFound() {
        Page page = signIn("dispatcher");

        assertThat(page.request().get("/guidelines/print?draft=1").status()).isEqualTo(403);
        assertThat(page.request()
                        .get("/guidelines/print?document=G-3&revision=99")
                        .status())
                .isEqualTo(404);
        assertThat(page.request().get("/guidelines/print?revision=x").status()).isEqualTo(404);
    }
}
