package org.greenline.guidelines.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.data.DataFormat;
import org.junit.jupiter.api.Test;

class StarterManualTest {
    private final ManualHistory history = StarterManual.history();

    @Test
    void policy17HasItsThirteenNumberedItems() {
        assertThat(edition("17").clauses()).hasSize(13);
    }

    @Test
    void policy18HasItsTwentySevenNumberedItems() {
        assertThat(edition("18").clauses()).hasSize(27);
    }

    @Test
    void sevenRegionsShareTwentySixStagingSites() {
        List<RuleText> sites = edition("18").clause("ALL-CALL-STAGING").orElseThrow().rules().stream()
                .filter(rule -> rule.kind().equals("staging-site"))
                .toList();

        assertThat(sites).hasSize(26);
        assertThat(sites.stream()
                        .map(site -> DataFormat.JSON.readTree(site.json()).get("region"))
                        .distinct())
                .hasSize(7);
    }

    @Test
    void noEditionUsesAKeyTwice() {
        assertThat(history.documents().stream().flatMap(document -> history.editionsOf(document).stream()))
                .allSatisfy(edition -> assertThat(edition.clauses())
                        .extracting(ClauseText::key)
                        .doesNotHaveDuplicates());
    }

    private Edition edition(String document) {
        return history.latest().edition(document).orElseThrow();
    }
}
