package org.greenline.guidelines.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Samples;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.importing.outline.FoundClause;
import org.greenline.guidelines.importing.outline.Outline;
import org.greenline.guidelines.printing.Printout;
import org.junit.jupiter.api.Test;

/** What Greenline prints, it can import. */
class PrintAndImportTest {
    private static final String POLICY = """
            I. PURPOSE

            This says how water tenders are filled.

            II. PROCEDURE

            A. The driver checks the source before filling.

            1. A pond needs a strainer on the hose.

            2. A hydrant needs the consent of the district.

            (a) The district is called by day.

            (b) The duty officer is called by night.

            B. The driver reports when the tender is full.

            III. RECORDS

            A. Each load is written in the log.

            B. The log is kept for a year.
            """;

    private final List<FoundClause> original =
            Outline.of(POLICY.getBytes(UTF_8)).clauses();
    private final Edition edition = Samples.edition(original.stream()
            .map(it -> new ClauseText(it.number(), it.number(), it.depth(), it.heading(), it.text(), "", List.of()))
            .toArray(ClauseText[]::new));

    @Test
    void anOutlineComesBackWhole() {
        assertThat(original).extracting(FoundClause::number).hasSize(11).contains("II.A.2(b)");
        assertThat(Outline.of(print(edition)).clauses()).isEqualTo(original);
    }

    @Test
    void everyStarterDocumentComesBackWhole() {
        assertThat(StarterManual.history().latest().editions()).isNotEmpty().allSatisfy(starter -> {
            Outline imported = Outline.of(print(starter));

            assertThat(imported.number()).isEqualTo(starter.document());
            assertThat(imported.clauses())
                    .isEqualTo(starter.clauses().stream()
                            .map(it -> new FoundClause(it.number(), it.depth(), it.heading(), it.text(), ""))
                            .toList());
        });
    }

    @Test
    void aPrintoutWhosePagesWereEditedIsReadFromItsPages() throws IOException {
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        try (PDDocument pdf = Loader.loadPDF(print(edition))) {
            try (PDPageContentStream ink =
                    new PDPageContentStream(pdf, pdf.getPage(0), AppendMode.APPEND, true, true)) {
                ink.beginText();
                ink.setFont(new PDType1Font(FontName.HELVETICA), 9.5f);
                ink.newLineAtOffset(80, 300);
                ink.showText("The chief signs the log each month.");
                ink.endText();
            }
            pdf.save(edited);
        }

        List<FoundClause> read = Outline.of(edited.toByteArray()).clauses();

        assertThat(read.subList(0, read.size() - 1)).isEqualTo(original.subList(0, original.size() - 1));
        assertThat(read.get(read.size() - 1).text()).endsWith("The chief signs the log each month.");
    }

    private static byte[] print(Edition edition) {
        List<MarkedClause> clauses = new Comparison(Samples.CATALOGUE).between(edition, edition);
        return new Printout(edition, true, "In force", List.of(), 0, clauses, ZoneOffset.UTC).pdf(false);
    }
}
