package org.greenline.guidelines.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.schema.guidelines.Provenance;
import org.greenline.schema.guidelines.Signature;
import org.junit.jupiter.api.Test;

class PrintoutTest {
    private static final Instant SIGNED = Instant.parse("2025-05-20T18:00:00Z");

    private static Printout printout(boolean approved, String before, String after) {
        return printout(approved, before, after, "chair");
    }

    private static Printout printout(boolean approved, String before, String after, String signer) {
        return new Printout(
                edition(2, after),
                approved,
                approved ? "In force" : "Not approved",
                List.of(new Signature("Chairperson", signer, SIGNED, "")),
                1,
                new Comparison(new RuleCatalogue(List.of())).between(edition(1, before), edition(2, after)),
                ZoneOffset.UTC);
    }

    private static Edition edition(int revision, String text) {
        return new Edition(
                "21",
                revision,
                "Tender operations",
                LocalDate.of(2025, 5, 22),
                SIGNED,
                List.of("Chairperson", "Executive Director"),
                Provenance.OFFICIAL,
                "",
                List.of(new ClauseText("FILL", "21.1", 0, "Filling", text, "", List.of())));
    }

    @Test
    void everyPageHasTheHeaderBlockWithItsPlaceAmongThePages() throws IOException {
        String text = "Tenders fill at the mill pond.\n\n".repeat(80);
        List<String> pages = pages(printout(true, text, text));

        assertThat(pages).hasSizeGreaterThan(1);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .contains(
                            "Policy 21",
                            "Tender operations",
                            "May 22, 2025",
                            "Executive Director",
                            "Signed by chair, 2025-05-20")
                    .contains("Page " + (i + 1) + " of " + pages.size())
                    .doesNotContain("DRAFT");
        }
    }

    @Test
    void theLongestUserNameOfASignerDoesNotPushTheHeaderIntoTheText() throws IOException {
        String signer = "o'chair" + "n".repeat(57) + "@" + "d".repeat(40) + ".example";
        try (PDDocument pdf =
                Loader.loadPDF(printout(true, "Fill.", "Fill.", signer).pdf(false))) {
            PDFTextStripper fromTheTop = new PDFTextStripper();
            fromTheTop.setSortByPosition(true);
            String text = fromTheTop.getText(pdf).replaceAll("\\s+", " ");

            assertThat(text).containsSubsequence("o'chair", "2025-05-20", "Chairperson", "21.1 Filling", "Fill.");
        }
    }

    @Test
    void anUnapprovedRevisionHasDraftAcrossEveryPage() throws IOException {
        assertThat(pages(printout(false, "", "Fill at the pond.\n\n".repeat(80))))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.replace(" ", "").contains("DRAFT") && page.contains("Not signed"));
    }

    @Test
    void changesAreGreenAndRemovedWordsAreGone() throws IOException {
        Printout changed = printout(true, "Spills over five gallons.", "Spills over ten gallons.");

        assertThat(pages(changed).get(0))
                .contains("Spills over ten gallons.", "(Changed)")
                .doesNotContain("five");
        assertThat(greenInBody(changed)).isPositive();
        assertThat(greenInBody(printout(true, "The same.", "The same."))).isZero();
    }

    @Test
    void textOutsideLatinOneSurvivesAndMarkupStaysText() throws IOException {
        String text = "Nguyễn Łódź Ωμέγα Москва ≥ 5 “µ” <img src='file:pom.xml'> 火";

        assertThat(pages(printout(true, text, text)).get(0)).contains(text.replace("火", "[U+706B]"));
    }

    @Test
    void aWideTableBreaksNoWord() throws IOException {
        String row =
                "| Region | Communications | Responsibilities | Headquarters | Transportation | Decontamination | Rehabilitation | Notes |";
        String table = row + "\n" + row;

        assertThat(pages(printout(true, table, table)).get(0))
                .contains(row.replace("| ", "").replace(" |", ""));
    }

    private static List<String> pages(Printout printout) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(printout.pdf(false))) {
            PDFTextStripper reader = new PDFTextStripper();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(pdf).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }

    private static long greenInBody(Printout printout) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(printout.pdf(false))) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0);
            return Arrays.stream(page.getRGB(70, 125, 450, 100, null, 0, 450))
                    .filter(rgb -> ((rgb >> 8) & 255) > ((rgb >> 16) & 255) + 40)
                    .count();
        }
    }
}
