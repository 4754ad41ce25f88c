package org.greenline.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodTest {
    private static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-29T02:00:00Z"), ZONE);

    @Test
    void aDateCountsWholeEvenWhenTheClocksChange() {
        Period day = Period.of("2026-03-08", "2026-03-08", CLOCK);

        assertThat(day.from()).isEqualTo("2026-03-08T08:00:00Z");
        assertThat(Duration.between(day.from(), day.until())).hasHours(23);
    }

    @Test
    void leftOutItIsTheFourWeeksThatEndWithTheCentresToday() {
        Period usual = Period.of(null, " ", CLOCK);

        assertThat(usual.firstDay(ZONE)).isEqualTo("2026-03-01");
        assertThat(usual.lastDay(ZONE)).isEqualTo("2026-03-28");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-09, 2026-03-08, ends before",
        "soon, , must be a date",
        ", +999999999-12-31, must be",
        "0000-01-01, , from 0001-01-01 to 9999-12-31"
    })
    void whatIsNoPeriodIsRefusedWithTheCause(String from, String to, String cause) {
        assertThatThrownBy(() -> Period.of(from, to, CLOCK))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }
}
