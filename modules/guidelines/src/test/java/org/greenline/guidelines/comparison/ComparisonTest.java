package org.greenline.guidelines.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.edition;
import static org.greenline.guidelines.Samples.limit;

import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Samples;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final Comparison comparison = new Comparison(Samples.CATALOGUE);

    @Test
    void clausesAreMatchedByIdentitySoRenumberingIsNotRewriting() {
        Edition from = edition(clause("A", "3.1", "same"), clause("B", "3.2", "gone"), clause("C", "3.3", "old"));
        Edition to = edition(clause("N", "3.1", "new"), clause("A", "3.2", "same"), clause("C", "3.4", "reworded"));

        assertThat(comparison.between(from, to))
                .extracting(MarkedClause::key, MarkedClause::verdict)
                .containsExactly(
                        tuple("N", "New"),
                        tuple("A", "Renumbered, was 3.1"),
                        tuple("B", "Retired"),
                        tuple("C", "Changed, was 3.3"));
    }

    @Test
    void aClauseMissingFromPagesHeldInPartIsUnknownInBothDirections() {
        Edition part = edition(1, "2014-01-01", "pages 2 to 6", clause("OLD", "3.7", "x"));
        Edition whole = edition(2, "2025-01-01", "", clause("NEW", "3.1", "y"));

        assertThat(comparison.between(part, whole))
                .extracting(MarkedClause::key, MarkedClause::change)
                .containsExactly(tuple("OLD", Change.REMOVED), tuple("NEW", Change.UNKNOWN));
        assertThat(comparison.between(whole, part))
                .extracting(MarkedClause::key, MarkedClause::change)
                .containsExactly(tuple("NEW", Change.UNKNOWN), tuple("OLD", Change.ADDED));
    }

    @Test
    void aClauseThatOnlyChangedPlaceIsShownAsMoved() {
        Edition from = edition(clause("A", "1", ""), clause("B", "2", ""), clause("C", "3", ""));
        Edition to = edition(clause("B", "2", ""), clause("C", "3", ""), clause("A", "1", ""));

        assertThat(comparison.between(from, to))
                .extracting(MarkedClause::verdict)
                .containsExactly("", "", "Moved");
    }

    @Test
    void aChangedRuleReadsAsPlainWords() {
        MarkedClause clause = rules(List.of(limit(5)), List.of(limit(10)));

        assertThat(clause.change()).isEqualTo(Change.CHANGED);
        assertThat(clause.rules()).singleElement().satisfies(rule -> {
            assertThat(rule.words().words(Mark.REMOVED)).isEqualTo("5");
            assertThat(rule.words().words(Mark.ADDED)).isEqualTo("10");
        });
    }

    @Test
    void aChangeThatTheDescriptionOmitsIsSpelledOut() {
        RuleText shared = new RuleText("spill-limit", "{\"type\":\"HAZMAT\",\"gallons\":5,\"lawShared\":true}");

        assertThat(rules(List.of(limit(5)), List.of(shared))
                        .rules()
                        .get(0)
                        .words()
                        .words(Mark.ADDED))
                .contains("Law shared: yes");
    }

    @Test
    void theSameRuleStoredAnotherWayIsNoChange() {
        RuleText same = new RuleText("spill-limit", "{\"gallons\":5.0,\"lawShared\":false,\"type\":\"hazmat\"}");

        assertThat(rules(List.of(limit(5)), List.of(same)).change()).isEqualTo(Change.NONE);
    }

    @Test
    void aDroppedRuleShowsOnlyOnTheEarlierSide() {
        MarkedClause clause = rules(List.of(limit(5), limit(9)), List.of(limit(5)));

        assertThat(clause.before().rules()).hasSize(2);
        assertThat(clause.after().rules()).hasSize(1);
    }

    private MarkedClause rules(List<RuleText> before, List<RuleText> after) {
        return comparison.between(
                clause("A", "1", "", before.toArray(RuleText[]::new)),
                clause("A", "1", "", after.toArray(RuleText[]::new)));
    }
}
