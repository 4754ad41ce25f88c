package org.greenline.guidelines.drafting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.guidelines.Samples.clause;

import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;

class DraftClausesTest {
    private final DraftClauses outline = new DraftClauses(List.of(
            clause("SCOPE", "9.0", ""),
            clause("A", "9.1", ""),
            clause("A1", "9.1.1", ""),
            clause("B", "9.2", ""),
            clause("B1", "9.2.1", "")));

    @Test
    void aClauseMovesWithThoseUnderItAndPartsNoOtherFromItsParent() {
        assertThat(outline.moving("A", "B").clauses())
                .extracting(ClauseText::key)
                .containsExactly("SCOPE", "B", "B1", "A", "A1");
    }

    @Test
    void aClauseCannotMoveUnderItself() {
        assertThatThrownBy(() -> outline.moving("A", "A1")).isInstanceOf(BadInput.class);
    }

    @Test
    void renumberingFollowsOrderAndDepth() {
        assertThat(outline.moving("A1", "B1").moving("A", "B").renumbered().clauses())
                .extracting(clause -> clause.number() + " " + clause.key())
                .containsExactly("9.0 SCOPE", "9.1 B", "9.1.1 B1", "9.1.2 A1", "9.2 A");
    }

    @Test
    void renumberingLeavesAWellNumberedPolicyAsItIs() {
        DraftClauses policy = new DraftClauses(
                StarterManual.history().latest().edition("18").orElseThrow().clauses());

        assertThat(policy.renumbered()).isEqualTo(policy);
    }

    @Test
    void aRetiredClauseIsRestoredToItsPlace() {
        assertThat(outline.without("A1").restoring("A1", outline)).isEqualTo(outline);
    }

    @Test
    void aNewKeyIsNeverOneThatWasTaken() {
        assertThat(DraftClauses.newKey("Drone sighting!", List.of("DRONE-SIGHTING", "DRONE-SIGHTING-2")))
                .isEqualTo("DRONE-SIGHTING-3");
        assertThat(DraftClauses.newKey("…", List.of())).isEqualTo("CLAUSE");
    }
}
