package org.greenline.guidelines;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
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
    void rulesAreCompiledOncePerManual() {
        StringBuilder first = history.latest().compiled(StringBuilder.class, manual -> new StringBuilder());

        assertThat(history.latest().compiled(StringBuilder.class, manual -> new StringBuilder()))
                .isSameAs(first);
    }
}
