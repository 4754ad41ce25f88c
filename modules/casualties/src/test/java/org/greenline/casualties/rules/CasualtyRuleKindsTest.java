package org.greenline.casualties.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;

class CasualtyRuleKindsTest {
    private static final Manual STARTER = StarterManual.history().latest();

    @Test
    void theStarterManualGivesEachWordOneMeaning() {
        assertThat(new CasualtyRuleKinds().check(STARTER)).isEmpty();
    }

    @Test
    void aWordThatTwoRulesClaimIsAFault() {
        Edition local = STARTER.edition("RC").orElseThrow();
        ClauseText clause = local.clause("mass-casualties").orElseThrow();
        Manual twice = STARTER.with(local.withClause(clause.keyed("again")));

        assertThat(new CasualtyRuleKinds().check(twice))
                .allMatch(Finding::blocking)
                .anyMatch(it -> it.message().startsWith("“red” means both"))
                .anyMatch(it -> it.message().startsWith("“memorial” means both"));
    }
}
