package org.greenline.guidelines.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.importing.ProposedClause.Basis;
import org.greenline.guidelines.importing.outline.Outline;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;

class ProposalTest {
    private static final List<RuleText> RULES = List.of(new RuleText("sample", "{}"));
    private static final List<ClauseText> EXISTING = List.of(
            new ClauseText("BARN", "3.1", 0, "BARN (barn fire)", "Fire in a barn or stable.", "A note.", RULES),
            new ClauseText("POOL", "3.2", 0, "POOL (pool rescue)", "Someone in trouble in a pool.", "", RULES),
            new ClauseText("tones", "3.3", 0, "", "Station tones are tested every Monday evening.", "", RULES),
            new ClauseText("log", "3.4", 0, "", "The log is kept for seven years.", "", List.of()));
    private static final String EDITION = """
            3.1 The station tones are tested on Monday at noon.

            3.2 SILO (silo fire): Fire in a silo.

            3.3 BARN (farm building): Any outbuilding alight.
            """;

    private static Proposal proposal(String text) {
        Proposal proposal = new Proposal(Outline.of(text.getBytes(UTF_8)).clauses());
        proposal.layOver("G-3", 1, EXISTING, Set.of("BARN", "POOL"), false);
        return proposal;
    }

    @Test
    void clausesAreMatchedByEventCodeThenByLikenessWhateverTheirNumbers() {
        Proposal proposal = proposal(EDITION);

        assertThat(proposal.clauses()).extracting(ProposedClause::key).containsExactly("tones", "", "BARN");
        assertThat(proposal.clauses())
                .extracting(ProposedClause::basis)
                .containsExactly(Basis.LIKENESS, Basis.NONE, Basis.CODE);
        assertThat(proposal.draft(Set.of()))
                .contains(new ClauseText(
                        "BARN", "3.3", 0, "BARN (farm building)", "Any outbuilding alight.", "A note.", RULES));
    }

    @Test
    void onlyAChangeOfWordsIsFlagged() {
        Proposal proposal = proposal(
                "3.7 BARN (barn fire): Fire in a barn\nor stable.\n\n3.8 POOL (pool rescue): Someone in a pond.");

        assertThat(proposal.clauses()).extracting(proposal::isReworded).containsExactly(false, true);
    }

    @Test
    void aMissingClauseWithRulesIsKeptAndNotedUntilTheAdminRetiresIt() {
        Proposal proposal = proposal(EDITION);

        assertThat(proposal.draft(Set.of()))
                .extracting(ClauseText::key)
                .containsExactly("tones", "SILO", "BARN", "POOL");
        assertThat(proposal.draft(Set.of()).get(3).note()).isEqualTo(Proposal.KEPT);
        proposal.keep("POOL", false);
        assertThat(proposal.draft(Set.of())).extracting(ClauseText::key).doesNotContain("POOL");
    }

    @Test
    void aNewClauseNeverTakesAKeyThatWasUsedBefore() {
        assertThat(proposal(EDITION).draft(Set.of("SILO")).get(1).key()).isEqualTo("SILO-2");
    }

    @Test
    void choosingAnExistingClauseTakesItFromTheOneThatHadIt() {
        Proposal proposal = proposal(EDITION);
        proposal.correct(1, "3.2", 0, "SILO", "Fire in a silo.", "BARN");

        assertThat(proposal.clauses()).extracting(ProposedClause::key).containsExactly("tones", "BARN", "");
    }

    @Test
    void joiningAndSplittingLoseNoWords() {
        Proposal proposal = proposal(EDITION);
        proposal.joinUp(1);
        assertThat(proposal.clauses().get(0).text()).endsWith("noon.\n\n3.2 SILO (silo fire)\n\nFire in a silo.");
        assertThatThrownBy(() -> proposal.split(0)).isInstanceOf(BadInput.class);

        proposal.correct(0, "3.1", 0, "", "One.\n---\nTwo.", "tones");
        proposal.split(0);
        assertThat(proposal.clauses())
                .extracting(ProposedClause::text)
                .containsExactly("One.", "Two.", "Any outbuilding alight.");
    }

    @Test
    void aClauseUnderAPlainHeadingGetsANumberToBeCitedBy() {
        assertThat(proposal("Purpose\nTo keep order.\n\nScope\nAll units.").clauses())
                .extracting(ProposedClause::number)
                .containsExactly("[1]", "[2]");
    }
}
