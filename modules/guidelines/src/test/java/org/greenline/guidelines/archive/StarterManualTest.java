package org.greenline.guidelines.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualHistory;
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
        List<String> regions = edition("18")
                .clause("ALL-CALL-STAGING")
                .orElseThrow()
                .text()
                .lines()
                .filter(line -> line.matches("\\| \\d .*"))
                .toList();

        assertThat(regions).hasSize(7);
        assertThat(regions.stream().flatMap(row -> Arrays.stream(row.split(";"))))
                .hasSize(26);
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
