package org.greenline.allcall.rosters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.allcall.SampleCounty.MANUAL;
import static org.greenline.allcall.SampleCounty.without;
import static org.greenline.allcall.rosters.Revised.FIRST;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.rules.AllCallRuleKinds;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.Mark;
import org.greenline.guidelines.comparison.MarkedRule;
import org.junit.jupiter.api.Test;

class RosterBookTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2026-08-01T13:00-07:00[America/Los_Angeles]");
    private static final Edition SECOND = Revised.after(FIRST, "\"station\":\"11\"", "\"station\":\"5\"");

    private static RosterBook book(County county, Edition... later) {
        List<Edition> editions =
                Stream.concat(MANUAL.editions().stream(), Stream.of(later)).toList();
        return RosterBook.of(new ManualHistory(editions), county, NOW);
    }

    private static Readiness force(RosterBook book, String name) {
        return book.taskForces().stream()
                .filter(it -> it.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aStationIsReadyWhileAnyOfItsEnginesIsAvailable() {
        assertThat(force(book(without("E2", "E11", "BC1")), "TF7").inWords())
                .isEqualTo("4 of 5 stations ready, DC71 ready to lead");
    }

    @Test
    void aChangedStationIsAllThatIsGreenInTheManual() {
        assertThat(new Comparison(new RuleCatalogue(List.of(new AllCallRuleKinds())))
                        .between(FIRST, SECOND).stream()
                                .flatMap(clause -> clause.rules().stream())
                                .filter(MarkedRule::changed)
                                .map(rule -> rule.words().words(Mark.ADDED)))
                .containsExactly("5,");
    }

    @Test
    void eachRosterKeepsItsOwnLastChangeThroughLaterRevisions() {
        RosterBook book = book(without(), SECOND, Revised.after(SECOND, "Casini Ranch", "Sample Ranch"));

        assertThat(force(book, "TF7").lastChange())
                .isEqualTo(new RosterChange(2, SECOND.effectiveAt(), List.of("SRS ST 5"), List.of("SRS ST 11")));
        assertThat(force(book, "TF5").gained("Sample Ranch")).isTrue();
        assertThat(force(book, "TF3").lastChange()).isNull();
    }

    @Test
    void textInTheCsvNeverBecomesAFormula() throws IOException {
        String csv = book(without(), Revised.after(FIRST, "Casini Ranch", "=1+1, \\\"x\\\""))
                .csv();
        List<CSVRecord> rows = CSVParser.parse(csv, CSVFormat.RFC4180).getRecords();

        assertThat(rows).filteredOn(row -> row.get(2).equals("Station")).hasSize(36);
        assertThat(rows.stream().flatMap(CSVRecord::stream))
                .contains("'=1+1, \"x\"")
                .noneMatch(cell -> cell.startsWith("="));
    }

    @Test
    void thePdfHasEveryRosterWithItsFlagsItsLastChangeAndItsTime() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(book(without("E2"), SECOND).pdf())) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains("TF3, Region 3", "TF9, Region 9", "C54001 is probably C5400.", "Sea Ranch Airport")
                    .contains(
                            "E2 (Type 1): Out of service",
                            "Added SRS ST 5. Removed SRS ST 11.",
                            "2026-08-01 13:00 PDT");
        }
    }
}
