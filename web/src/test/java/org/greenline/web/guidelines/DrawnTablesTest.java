package org.greenline.web.guidelines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.greenline.allcall.rules.AllCallRuleKinds;
import org.greenline.allcall.rules.AllCallTables;
import org.greenline.escalation.rules.EscalationRuleKinds;
import org.greenline.escalation.rules.TeamTables;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.Mark;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.comparison.MarkedRule;
import org.greenline.guidelines.comparison.Wording;
import org.greenline.guidelines.printing.Printout;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.rules.IncidentRuleKinds;
import org.greenline.incidents.rules.RunCardTable;
import org.greenline.resources.rules.IdentifierRuleKinds;
import org.greenline.resources.rules.IdentifierTables;
import org.junit.jupiter.api.Test;

/** The starter manual's tables, as the reader and the printout draw them from the rules. */
class DrawnTablesTest {
    private static final RuleCatalogue CATALOGUE = new RuleCatalogue(List.of(
            new AllCallRuleKinds(),
            new AllCallTables(),
            new IncidentRuleKinds(),
            new RunCardTable(),
            new IdentifierRuleKinds(),
            new IdentifierTables(),
            new EscalationRuleKinds(),
            new TeamTables()));

    private final Comparison comparison = new Comparison(CATALOGUE);
    private final Manual manual = StarterManual.history().latest();
    private final ClauseText rosters = clause("18", "ALL-CALL-ROSTERS");

    @Test
    void aChangedStationIsMarkedInItsCellAndNowhereElse() {
        MarkedClause marked =
                comparison.between(rosters, edited(rosters, "\"SRS\",\"station\":\"6\"", "\"SRS\",\"station\":\"7\""));

        Wording table = marked.tables().get(0).words();
        assertThat(table.words(Mark.REMOVED)).isEqualTo("6;");
        assertThat(table.words(Mark.ADDED)).isEqualTo("7;");
        assertThat(marked.after().tables().get(0).words().plain()).contains("3 TF3 SRS station 7; SON station 2;");
        assertThat(marked.before().tables().get(0).words().plain()).contains("3 TF3 SRS station 6; SON station 2;");
        assertThat(marked.rules()).noneMatch(MarkedRule::changed);
        assertThat(marked.rulesChangedAlone()).isTrue();
    }

    @Test
    void aCellThatOnlyLostAStationIsStillGreenOnceRemovalsAreHidden() {
        MarkedClause marked = comparison.between(rosters, edited(rosters, "{\"agency\":\"TIM\"},", ""));

        assertThat(marked.after().tables().get(0).words().words(Mark.ADDED)).isEqualTo("NSC; GFD station 43; MRO; OCD");
    }

    @Test
    void aChangeThatNoCellShowsIsGivenInWords() {
        List<RuleText> moved = new ArrayList<>(rosters.rules());
        moved.add(moved.remove(moved.size() - 3));

        assertThat(comparison.between(rosters, rosters.with(moved)).rules())
                .anyMatch(rule -> rule.words().words(Mark.ADDED).contains("Moved"));
    }

    @Test
    void aTableOrListThatAnEarlierReleaseTypedIsSetApartFromTheWording() {
        assertThat(typedCopies(
                        rosters, "Agencies name stations.\n\n| Region | Stations |\n| 3 | SRS station 9 |\n\nAfter."))
                .containsExactly("Region Stations 3 SRS station 9");
        ClauseText agencies = clause("6", "agency-table");
        assertThat(typedCopies(agencies, "Numbers:\n\n- 11 is MEU\n- 12 is HUU\n- 14 is LNU"))
                .hasSize(1);
        assertThat(typedCopies(agencies, "Tell:\n\n- 110 crews\n- the chief\n- the county"))
                .isEmpty();
        assertThat(typedCopies(clause("18", "SCOPE"), "| Word | Meaning |\n| CRO | Radio operator |"))
                .isEmpty();
    }

    @Test
    void theStarterWordingTypesNoTableThatTheRulesDraw() {
        assertThat(manual.editions().stream()
                        .flatMap(edition -> edition.clauses().stream())
                        .flatMap(clause -> comparison.unmarked(clause).passages().stream()))
                .isNotEmpty()
                .noneMatch(MarkedClause.Passage::typedCopy);
    }

    @Test
    void theOrdinaryPrintoutHasEveryRunCard() throws IOException {
        String printed = printed(manual.edition("RC").orElseThrow());

        assertThat(manual.rules(RunCard.KIND)).hasSizeGreaterThan(50).allSatisfy(cited -> {
            RunCard card = cited.rule();
            assertThat(printed)
                    .contains(
                            String.join(" ", new RunCardTable().tables().get(0).row(card))
                                    .replaceAll("\\s", ""));
        });
        assertThat(printed).contains("VEGCounty4×engine");
    }

    @Test
    void wordingDoesNotKeepOtherRulesOutOfTheOrdinaryPrintout() throws IOException {
        assertThat(printed(manual.edition("18").orElseThrow()))
                .contains("Foranearthquake,astationsendsanengineofType1", "TF3SRSstation6;");
    }

    private String printed(Edition edition) throws IOException {
        Printout printout = new Printout(
                edition, true, "In force", List.of(), 0, comparison.between(edition, edition), ZoneOffset.UTC);
        try (PDDocument pdf = Loader.loadPDF(printout.pdf(false))) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s", "");
        }
    }

    private List<String> typedCopies(ClauseText clause, String wording) {
        return comparison
                .unmarked(new ClauseText(clause.key(), clause.number(), 0, "", wording, "", clause.rules()))
                .passages()
                .stream()
                .filter(MarkedClause.Passage::typedCopy)
                .map(passage -> passage.words().plain())
                .toList();
    }

    private ClauseText clause(String document, String key) {
        return manual.edition(document).orElseThrow().clause(key).orElseThrow();
    }

    private static ClauseText edited(ClauseText clause, String json, String replacement) {
        return clause.with(clause.rules().stream()
                .map(rule -> new RuleText(rule.kind(), rule.json().replace(json, replacement)))
                .toList());
    }
}
