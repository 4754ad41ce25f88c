package org.greenline.guidelines.importing.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class PdfImportTest {
    private static final String LONG =
            "The dispatcher tells each unit of the hazards at the scene and waits for the crew to answer before going on. "
                    .repeat(4)
                    .strip();

    private static void boxedHeader(SamplePdf samplePdf) {
        samplePdf.box(72, 40, 150, 50).box(222, 40, 180, 50).box(402, 40, 138, 50);
        samplePdf
                .at(76, 58, "Cedar County Fire Rescue")
                .boldAt(226, 58, 12, "Water Supply and")
                .boldAt(226, 72, 12, "Tender Operations");
        samplePdf
                .at(406, 58, "SOG No. 4.12")
                .at(72, 750, "Effective Date: 3/15/2021")
                .at(480, 750, "Page " + samplePdf.page());
        samplePdf.watermark("DRAFT");
    }

    @Test
    void headersFootersAndWatermarksAreLeftOutAndCutClausesJoined() {
        SamplePdf samplePdf = new SamplePdf(PdfImportTest::boxedHeader);
        for (int i = 1; i <= 20; i++) {
            samplePdf.paragraph(0, "1." + i, LONG);
        }
        Outline outline = Outline.of(samplePdf.bytes());

        assertThat(outline.number()).isEqualTo("4.12");
        assertThat(outline.title()).isEqualTo("Water Supply and Tender Operations");
        assertThat(outline.date()).isEqualTo(LocalDate.of(2021, 3, 15));
        assertThat(outline.clauses())
                .hasSize(20)
                .extracting(FoundClause::wording)
                .containsOnly(LONG);
        assertThat(outline.leftOut()).contains("DRAFT");
    }

    @Test
    void plainHeadingsNestByTheirSize() {
        SamplePdf samplePdf = new SamplePdf(page -> page.at(300, 760, String.valueOf(page.page())));
        samplePdf
                .heading(22, "Radio Failure Plan")
                .heading(15, "Loss of one channel")
                .paragraph(0, "", LONG);
        samplePdf
                .heading(12, "First ten minutes")
                .paragraph(0, "", LONG)
                .paragraph(18, "•", "Call the roll")
                .paragraph(40, "•", "By zone");
        samplePdf.heading(15, "Loss of the console").paragraph(0, "", LONG);
        Outline outline = Outline.of(samplePdf.bytes());

        assertThat(outline.title()).isEqualTo("Radio Failure Plan");
        assertThat(Found.tree(outline))
                .containsExactly("Loss of one channel", "·First ten minutes", "Loss of the console");
        assertThat(outline.clauses().get(1).text()).isEqualTo(LONG + "\n\n- Call the roll\n  - By zone");
    }

    @Test
    void aRuledTableKeepsCellsThatRunOverSeveralLines() {
        SamplePdf samplePdf = new SamplePdf(page -> {}).paragraph(0, "2.1", "Crews carry these lines:");
        samplePdf
                .box(72, 150, 100, 20)
                .box(172, 150, 200, 20)
                .at(76, 164, "Hose")
                .at(176, 164, "Use");
        samplePdf
                .box(72, 170, 100, 34)
                .box(172, 170, 200, 34)
                .at(76, 184, "2.5 inch")
                .at(176, 184, "Large fires and")
                .at(176, 197, "exposures");
        Outline outline = Outline.of(
                samplePdf.down(90).paragraph(0, "2.2", "Each is tested yearly.").bytes());

        assertThat(Found.tree(outline)).containsExactly("2.1", "2.2");
        assertThat(Found.text(outline, "2.1")).endsWith("| Hose | Use |\n| 2.5 inch | Large fires and exposures |");
    }

    @Test
    void twoColumnsAreReadOneAfterTheOther() {
        SamplePdf samplePdf = new SamplePdf(page -> {});
        for (int row = 0; row < 6; row++) {
            samplePdf.at(60, 130 + 21 * row, "3." + (row + 1) + " The helicopter lands on the left field.");
            samplePdf.at(320, 130 + 21 * row, "3." + (row + 7) + " The helicopter lands on the right field.");
        }
        Outline outline = Outline.of(samplePdf.bytes());

        assertThat(Found.tree(outline)).hasSize(12).containsSubsequence("3.1", "3.6", "3.7", "3.12");
        assertThat(Found.text(outline, "3.1")).isEqualTo("The helicopter lands on the left field.");
    }

    @Test
    void headingsInASideColumnOpenClauses() {
        SamplePdf samplePdf = new SamplePdf(page -> {}).at(72, 80, "POLICY #77").at(72, 94, "TITLE: Standby");
        samplePdf.boldAt(72, 130, 11, "Purpose:").at(160, 130, "To cover a station whose crew is away at a fire.");
        samplePdf
                .boldAt(72, 160, 11, "Procedure:")
                .at(160, 160, "1. Move the nearest engine.")
                .at(160, 180, "2. Tell its chief.");

        assertThat(Found.tree(Outline.of(samplePdf.bytes()))).containsExactly("Purpose", "Procedure", "·1", "·2");
    }

    @Test
    void aPageWithNoTextIsNamed() {
        Outline outline = Outline.of(new SamplePdf(page -> {})
                .paragraph(0, "1.1", LONG)
                .newPage()
                .box(72, 72, 400, 400)
                .bytes());

        assertThat(outline.warnings()).anyMatch(warning -> warning.startsWith("No text was found on page 2."));
    }
}
