package org.greenline.guidelines.importing;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.importing.outline.FoundClause;
import org.greenline.guidelines.importing.outline.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Agencies' own documents, which are not part of the project. Skipped unless they lie in a folder beside it. */
class SourceDocumentsTest {
    private static final Path SHARED = Path.of("../../../shared");

    @ParameterizedTest
    @CsvSource({
        "sources/g3-event-types-2025.txt, G-3, EVENT TYPE CRITERIA, 2025-12-09, 58",
        "sources/g3-event-types-2014-pages-2-6.txt, G-3, EVENT TYPE CRITERIA, 2014-11-25, 34",
        "sources/policy-06-resource-identifications.txt, 6, RESOURCE IDENTIFICATIONS, 2025-11-20, 36",
        "sources/policy-17-report-on-conditions.txt, 17, REPORT ON CONDITIONS, 2015-11-24, 13",
        "sources/policy-18-additional-resources.txt, 18, ADDITIONAL RESOURCES, 2025-05-22, 27",
        "data/policies/marin_5200_medical_mutual_aid.pdf, 5200, MEDICAL MUTUAL AID, 2018-07-01, 59",
        "data/policies/merced_302_tiered_dispatch.pdf, 302.00, TIERED DISPATCH, 2018-02-01, 5"
    })
    void eachGivesItsNumberTitleDateAndClauses(String file, String number, String title, LocalDate date, int clauses)
            throws IOException {
        Outline outline = read(file);

        assertThat(outline.number()).isEqualTo(number);
        assertThat(outline.title()).contains(title);
        assertThat(outline.date()).isEqualTo(date);
        assertThat(outline.clauses())
                .hasSize(clauses)
                .noneMatch(clause -> clause.wording().matches("(?si).*(page \\d of|chairperson|reviewed).*"));
    }

    @Test
    void the2014PagesWarnOfTheirTwoClausesNumberedAlike() throws IOException {
        assertThat(read("sources/g3-event-types-2014-pages-2-6.txt").warnings())
                .singleElement()
                .asString()
                .contains("3.14");
    }

    @Test
    void theStrikeTeamClauseIsJoinedAcrossItsPageBreak() throws IOException {
        assertThat(read("sources/policy-18-additional-resources.txt").clauses())
                .filteredOn(clause -> clause.number().equals("18.4"))
                .extracting(FoundClause::text)
                .singleElement()
                .asString()
                .contains("leader in accordance")
                .doesNotContain("\n");
    }

    @ParameterizedTest
    @CsvSource({
        "g3-event-types-2025.txt, G-3, MCI gravity signs",
        "policy-06-resource-identifications.txt, 6,",
        "policy-17-report-on-conditions.txt, 17,",
        "policy-18-additional-resources.txt, 18,"
    })
    void theOfficialTextReplacesTheRestatementAndKeepsEveryKeyAndRule(String file, String document, String local)
            throws IOException {
        Edition restated = edition(document, 0);
        Proposal proposal = over(restated, file);
        List<ClauseText> draft = proposal.draft(Set.of());

        assertThat(proposal.missing())
                .extracting(ClauseText::key)
                .isEqualTo(local == null ? List.of() : List.of(local.split(" ", -1)));
        assertThat(draft)
                .usingRecursiveFieldByFieldElementComparatorOnFields("key", "number", "depth", "rules")
                .isEqualTo(restated.clauses());
        assertThat(proposal.clauses()).allMatch(proposal::isReworded);
    }

    @Test
    void the2025EditionIsMatchedToThe2014OneByEventCode() throws IOException {
        Proposal proposal = over(edition("G-3", 1), "g3-event-types-2025.txt");

        assertThat(proposal.missing()).extracting(ClauseText::key).containsExactly("FA-WT");
        assertThat(proposal.clauses())
                .filteredOn(
                        clause -> !clause.key().isEmpty() && !clause.number().equals("3.0"))
                .allMatch(clause -> clause.key().equals(ClauseMatcher.codeOf(clause.wording())))
                .anyMatch(clause ->
                        clause.key().equals("STRUC") && clause.number().equals("3.32"));
    }

    private static Edition edition(String document, int back) {
        return StarterManual.history().editionsOf(document).get(back);
    }

    private static Proposal over(Edition edition, String file) throws IOException {
        Outline outline = read("sources/" + file);
        Set<String> codes = edition.clauses().stream()
                .map(ClauseText::key)
                .filter(key -> edition.document().equals("G-3"))
                .collect(toSet());
        Proposal proposal = new Proposal(outline.clauses());
        proposal.layOver(
                edition.document(),
                edition.revision(),
                edition.clauses(),
                codes,
                edition.date().equals(outline.date()));
        return proposal;
    }

    private static Outline read(String file) throws IOException {
        assumeTrue(Files.exists(SHARED.resolve(file)), "../shared/" + file + " is not there");
        return Outline.of(Files.readAllBytes(SHARED.resolve(file)));
    }
}
