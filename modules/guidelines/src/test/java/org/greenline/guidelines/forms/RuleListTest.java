package org.greenline.guidelines.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.guidelines.Samples.CATALOGUE;
import static org.greenline.guidelines.Samples.limit;

import java.util.List;
import org.junit.jupiter.api.Test;

class RuleListTest {
    private final RuleList list = new RuleList(List.of(limit(5)));

    @Test
    void aRuleThatWasOnlyLookedAtKeepsItsStoredText() {
        list.edit(0, CATALOGUE);

        assertThat(list.close(CATALOGUE)).isTrue();
        assertThat(list.rules()).containsExactly(limit(5));
    }

    @Test
    void aRuleThatItsModuleRefusesStaysOpenWithTheReason() {
        list.edit(0, CATALOGUE);
        ((ValueField) list.form().rows().get(1).field()).setText("-2");

        assertThat(list.close(CATALOGUE)).isFalse();
        assertThat(list.error()).isEqualTo("A limit cannot be below zero.");
        assertThat(list.form()).isNotNull();
        assertThat(list.rules()).containsExactly(limit(5));
    }

    @Test
    void aNewRuleGoesLast() {
        list.add("spill-limit", CATALOGUE);
        ((ValueField) list.form().rows().get(0).field()).setText("hc");
        list.close(CATALOGUE);

        assertThat(list.rules())
                .extracting(CATALOGUE::describe)
                .last()
                .isEqualTo("A spill of 0 gallons or more is HC.");
    }
}
