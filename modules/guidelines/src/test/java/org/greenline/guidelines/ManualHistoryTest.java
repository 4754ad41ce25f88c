package org.greenline.guidelines;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;

class ManualHistoryTest {
    private final ManualHistory history = StarterManual.history();

    @Test
    void aRevisionTakesEffectAtItsInstantAndNotBefore() {
        Instant effective = Instant.parse("2025-12-09T00:00:00Z");

        assertThat(history.asOf(effective.minusNanos(1)).edition("G-3").map(Edition::revision))
                .contains(1);
        assertThat(history.asOf(effective).edition("g-3").map(Edition::revision))
                .contains(2);
    }

    @Test
    void beforeTheFirstRevisionTheManualIsEmpty() {
        assertThat(history.asOf(Instant.parse("2010-01-01T00:00:00Z")).editions())
                .isEmpty();
    }

    @Test
    void aPublicationCompilesAgainOnlyTheRulesThatItChanges() {
        Edition first = Samples.edition(Samples.clause("A", "3.1", "", Samples.limit(5)));
        Edition later = Samples.edition(2, "2030-01-01", "", Samples.clause("A", "3.1", "", Samples.limit(9)));
        Edition wordsOnly = new Edition(
                "40",
                1,
                "Radio checks",
                first.date(),
                first.effectiveAt().plusSeconds(1),
                first.approvals(),
                first.provenance(),
                "",
                List.of(Samples.clause("DAILY", "1", "Daily.")));
        ManualHistory before = new ManualHistory(List.of(first));
        ManualHistory after = before.revisedTo(List.of(first, later, wordsOnly));
        Manual withWords = after.asOf(wordsOnly.effectiveAt());

        assertThat(before.latest().compiled(String.class, manual -> "first")).isEqualTo("first");
        assertThat(withWords.compiled(String.class, manual -> "again")).isEqualTo("first");
        assertThat(after.latest().compiled(String.class, manual -> "again")).isEqualTo("again");
        assertThat(before.latest().compiledWithWording(Integer.class, manual -> 1))
                .isEqualTo(1);
        assertThat(withWords.compiledWithWording(Integer.class, manual -> 2)).isEqualTo(2);
    }

    @Test
    void rulesAreCompiledOncePerManual() {
        StringBuilder first = history.latest().compiled(StringBuilder.class, manual -> new StringBuilder());

        assertThat(history.latest().compiled(StringBuilder.class, manual -> new StringBuilder()))
                .isSameAs(first);
    }
}
