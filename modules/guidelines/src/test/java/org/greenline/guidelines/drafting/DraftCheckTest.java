package org.greenline.guidelines.drafting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.edition;
import static org.greenline.guidelines.Samples.limit;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Samples;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;

public class DraftCheckTest {
    public record Staging(List<EventCode> types) implements Rule {
        @Override
        public String describe() {
            return "Units stage on " + types + ".";
        }
    }

    private static final RuleKind<Staging> STAGING = new RuleKind<>("staging", Staging.class);

    private static final RuleKinds MODULE = new RuleKinds() {
        @Override
        public List<RuleKind<?>> kinds() {
            return List.of(Samples.LIMIT, STAGING);
        }

        @Override
        public List<Finding> check(Manual manual) {
            int gallons = (int) manual.rules(Samples.LIMIT).get(0).rule().gallons();
            return 100 / gallons > 0 ? List.of() : List.of(Finding.fault("Too high.", null));
        }
    };

    private final Edition inForce = edition(clause("A", "3.1", "", limit(5)));

    @Test
    void aSoundDraftHasNoFindings() {
        assertThat(check(clause("A", "3.1", "", limit(10)))).isEmpty();
    }

    @Test
    void theModulesJudgeTheirOwnRules() {
        assertThat(check(clause("A", "3.1", "", limit(500)))).containsExactly(Finding.fault("Too high.", null));
    }

    @Test
    void rulesThatBreakAModuleAreAFault() {
        assertThat(check(clause("A", "3.1", "", limit(0)))).singleElement().matches(Finding::blocking);
    }

    @Test
    void aRuleThatItsRecordRefusesIsAFaultInTheRecordsWords() {
        assertThat(check(clause("A", "3.1", "", limit(-1))))
                .singleElement()
                .matches(Finding::blocking)
                .matches(finding -> finding.message().endsWith("A limit cannot be below zero."));
    }

    @Test
    void anEmptyDraftIsAFaultAndARepeatedNumberAWarning() {
        assertThat(check()).singleElement().matches(Finding::blocking);
        assertThat(check(clause("A", "3.1", "", limit(5)), clause("B", "3.1", "")))
                .singleElement()
                .matches(finding -> !finding.blocking());
    }

    @Test
    void overtakingAScheduledRevisionIsAWarning() {
        ManualHistory history =
                new ManualHistory(List.of(inForce, edition(2, "2030-01-01", "", clause("A", "3.1", "", limit(6)))));

        assertThat(SuccessionCheck.of(edition(3, "2026-01-01", "", clause("A", "3.1", "", limit(5))), 1, history))
                .singleElement()
                .matches(finding -> finding.message().contains("overtake"));
    }

    @Test
    void aDraftThatAScheduledRevisionHasPassedIsAFaultUntilThatIsCarriedIn() {
        ManualHistory history =
                new ManualHistory(List.of(inForce, edition(2, "2025-06-01", "", clause("A", "3.1", "", limit(6)))));
        Edition draft = edition(3, "2026-01-01", "", clause("A", "3.1", "", limit(5)));

        assertThat(SuccessionCheck.of(draft, 1, history)).singleElement().matches(Finding::blocking);
        assertThat(SuccessionCheck.of(draft, 2, history)).isEmpty();
    }

    @Test
    void aFaultThatThePublishedManualHasHoldsUpNoDraft() {
        ManualHistory faulty = new ManualHistory(List.of(edition(clause("A", "3.1", "", limit(500)))));

        assertThat(check(faulty, clause("A", "3.2", "", limit(500)))).isEmpty();
    }

    @Test
    void rulesThatChangeUnderUnchangedWordingAreFlagged() {
        ManualHistory worded = new ManualHistory(List.of(edition(clause("A", "3.1", "Five gallons.", limit(5)))));

        assertThat(check(worded, clause("A", "3.1", "Five  gallons.", limit(10))))
                .singleElement()
                .matches(it -> it.message().contains("its wording does not"));
        assertThat(check(worded, clause("A", "3.1", "Ten gallons.", limit(10)))).isEmpty();
    }

    @Test
    void clausesThatOnlyComeToListANewTypeAreNamedTogetherAndApartFromOtherChanges() {
        ClauseText spills = clause("A", "3.1", "Five gallons.", limit(5));
        ManualHistory worded =
                new ManualHistory(List.of(edition(spills, staging("3.2", "GSW"), staging("3.3", "GSW"))));

        assertThat(check(worded, spills, staging("3.2", "GSW", "GSW-CHILD"), staging("3.3", "GSW", "GSW-CHILD")))
                .singleElement()
                .matches(it -> it.message().startsWith("A new type joins the lists of types in G-3 §3.2, G-3 §3.3."));
        assertThat(check(worded, spills, staging("3.2", "GSW-CHILD"), staging("3.3", "GSW", "HAZMAT")))
                .extracting(Finding::message)
                .containsExactly(WordingCheck.MAY_DISAGREE, WordingCheck.MAY_DISAGREE);
    }

    private static ClauseText staging(String number, String... types) {
        Staging rule = new Staging(Stream.of(types).map(EventCode::new).toList());
        return clause(number, number, "Stage for violence.", RuleText.of(STAGING, rule));
    }

    private List<Finding> check(ClauseText... clauses) {
        return check(new ManualHistory(List.of(inForce)), clauses);
    }

    private static List<Finding> check(ManualHistory history, ClauseText... clauses) {
        List<Edition> drafts = List.of(edition(3, "2026-01-01", "", clauses));
        return new DraftCheck(new RuleCatalogue(List.of(MODULE)), history)
                .of(drafts, history.latest().withAll(drafts));
    }
}
