package org.greenline.guidelines.drafting;

import static org.assertj.core.api.Assertions.assertThat;

import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;

class DraftValidatorTest {
    @Test
    void everyStarterClauseLeavesRoomForACentresOwnRules() {
        assertThat(StarterManual.history().latest().editions())
                .flatMap(edition -> edition.clauses())
                .allSatisfy(clause ->
                        assertThat(clause.rules().size()).as(clause.key()).isLessThan(DraftValidator.MOST_RULES / 2));
    }
}
