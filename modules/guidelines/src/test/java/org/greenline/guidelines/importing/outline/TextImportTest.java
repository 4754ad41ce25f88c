package org.greenline.guidelines.importing.outline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextImportTest {
    private static final String PAGED = """
            ALDER COUNTY FIRE DISTRICT

            TENDER OPERATIONS

            Policy 21

            Page 1 of 2

            Effective: March 3, 2024

            Approvals

            Sample Name
            Fire Chief

            21.0 TENDER OPERATIONS

            21.1 A tender says “on scene” at the Cañada fill site – and only there.

            - Fill
              - From a hydrant
            - Dump

            21.2 When two tenders are shuttling, the second one waits at the

            ALDER COUNTY FIRE DISTRICT

            TENDER OPERATIONS

            Policy 21

            Page 2 of 2

            Fill site until it is called.

            | Site | Gallons |
            |------|---------|
            | **Mill** | 9,000 |

            21.2.1 Drafting: allowed from any pond.
            """;

    @Test
    void theTitleBlockGivesNumberTitleAndDate() {
        Outline outline = Found.in(PAGED);

        assertThat(outline.number()).isEqualTo("21");
        assertThat(outline.title()).isEqualTo("TENDER OPERATIONS");
        assertThat(outline.date()).isEqualTo(LocalDate.of(2024, 3, 3));
        assertThat(outline.warnings()).isEmpty();
        assertThat(outline.leftOut()).contains("Sample Name", "Page 2 of 2");
    }

    @Test
    void aClauseCutByAPageBreakIsJoinedAndItsListsAndTablesAreKept() {
        Outline outline = Found.in(PAGED);

        assertThat(Found.tree(outline)).containsExactly("21.0 TENDER OPERATIONS", "21.1", "21.2", "·21.2.1 Drafting");
        assertThat(Found.text(outline, "21.1")).endsWith("there.\n\n- Fill\n  - From a hydrant\n- Dump");
        assertThat(Found.text(outline, "21.2"))
                .endsWith("waits at the Fill site until it is called.\n\n| Site | Gallons |\n| Mill | 9,000 |");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false",
        "UTF-8,false"
    })
    void everyEncodingAndLineEndGivesTheSameResult(String charset, boolean marked) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] file = ((marked ? "\uFEFF" : "") + PAGED.replace("\n", end)).getBytes(Charset.forName(charset));

            assertThat(Outline.of(file)).isEqualTo(Outline.of(PAGED.getBytes(UTF_8)));
        }
    }

    @Test
    void outlineNumbersNestAndTheLetterIIsToldFromTheNumeral() {
        StringBuilder text = new StringBuilder("I. PURPOSE\n");
        "ABCDEFGHI".chars().forEach(letter -> text.appendCodePoint(letter).append(". Crews are told.\n"));
        text.append(
                "II. POLICY\nA. One is sent.\n1. By radio.\na. On the first channel.\ni. Twice.\nii. Slowly.\n2. By pager.\nB. Another is sent.");

        assertThat(Found.tree(Found.in(text.toString())))
                .containsSubsequence(
                        "I PURPOSE",
                        "·I.H",
                        "·I.I",
                        "II POLICY",
                        "·II.A",
                        "··II.A.1",
                        "···II.A.1.a",
                        "····II.A.1.a.i",
                        "····II.A.1.a.ii",
                        "··II.A.2",
                        "·II.B")
                .hasSize(18);
    }

    @Test
    void markdownHeadingsMakeATreeUnderTheTitle() {
        Outline outline = Found.in("""
                # Radio failure plan

                ## Loss of one channel
                Move every unit to the [spare channel](https://example.org/plan).

                ### First ten minutes
                Call the roll.

                ## Loss of the console
                Use the portables.
                """);

        assertThat(outline.title()).isEqualTo("Radio failure plan");
        assertThat(Found.tree(outline))
                .containsExactly("Loss of one channel", "·First ten minutes", "Loss of the console");
        assertThat(outline.clauses().get(0).text())
                .isEqualTo("Move every unit to the spare channel (https://example.org/plan).");
    }

    @Test
    void aReferenceOrAMeasurementAtTheStartOfALineIsNotAClause() {
        Outline outline = Found.in("""
                7.1 The first engine lays its own supply line as it is set out in section
                7.2 Crews then stretch a line to the door and charge it, using nothing but
                2.5 inch hose.
                7.2 The second engine stands by.
                """);

        assertThat(Found.tree(outline)).containsExactly("7.1", "7.2");
        assertThat(Found.text(outline, "7.1")).contains("section 7.2 Crews", "but 2.5 inch hose.");
    }

    @Test
    void twoClausesWithOneNumberAreBothKeptWithAWarning() {
        Outline outline = Found.in("4.1 Send one engine.\n\n4.2 Send a chief.\n\n4.2 Send a medic.");

        assertThat(Found.tree(outline)).containsExactly("4.1", "4.2", "4.2");
        assertThat(outline.warnings()).contains("Two clauses are numbered 4.2. Both are kept.");
    }

    @Test
    void textThatCannotBePlacedIsKeptAndFlagged() {
        Outline outline = Found.in(
                "Policy 9\n\nThis was agreed by all of the chiefs at the spring meeting.\n\n9.1 Send one engine.");

        assertThat(outline.clauses().get(0).text()).startsWith("This was agreed");
        assertThat(outline.warnings())
                .contains(outline.clauses().get(0).doubt())
                .doesNotContain("");
    }

    @Test
    void aTableOfContentsAndAClosingSignatureAreLeftOut() {
        Outline outline = Found.in("""
                Contents
                1. Purpose ........ 2
                2. Approvals ...... 2

                1. Purpose
                To keep the channel clear.
                2. Approvals
                The duty chief approves each exception.

                Approved by: ____________
                Sample Name, Medical Director
                """);

        assertThat(outline.clauses())
                .extracting(FoundClause::wording)
                .containsExactly(
                        "Purpose\n\nTo keep the channel clear.",
                        "Approvals\n\nThe duty chief approves each exception.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Revised Date: DEC 09, 2025;2025-12-09;false",
                "Effective 4 March 2019\tRevised Sept. 9th, 2022\tNext review: May 2026;2022-09-09;false",
                "Issued: 2021-06-30;2021-06-30;false",
                "Effective: 25/12/2020;2020-12-25;false",
                "Effective: 01/02/24;2024-01-02;true",
                "Effective: 02/2018\tReview date: 02/2021;2018-02-01;true"
            })
    void theEditionsOwnDateIsChosenAndAnyGuessIsSaid(String line, LocalDate date, boolean guessed) {
        Outline outline = Found.in("Title: Staging\nPolicy 5\n" + line + "\n\n5.1 Units stage a block away.");

        assertThat(outline.date()).isEqualTo(date);
        assertThat(outline.warnings()).hasSize(guessed ? 1 : 0);
    }
}
