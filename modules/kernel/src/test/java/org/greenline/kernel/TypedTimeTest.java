package org.greenline.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedTimeTest {

    private static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");
    private static final ZonedDateTime JUST_AFTER_MIDNIGHT = ZonedDateTime.of(2026, 8, 2, 0, 10, 0, 0, ZONE);

    @ParameterizedTest
    @CsvSource({
        "0005, 00:05",
        "23:58, 23:58 on Aug 1",
        "11:58 pm, 23:58 on Aug 1",
        "5 min ago, 00:05",
        "1 h ago, 23:10 on Aug 1",
        "2026-08-02T07:01:00Z, 00:01"
    })
    void aPastTimeIsTheLatestSuchTime(String typed, String said) {
        Instant at = TypedTime.past("at", typed, JUST_AFTER_MIDNIGHT, JUST_AFTER_MIDNIGHT.toInstant());
        assertThat(TypedTime.said(at, JUST_AFTER_MIDNIGHT)).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({
        "20, 00:30",
        "until 20 min, 00:30",
        "1.5 H, 01:40",
        "0700, 07:00",
        "5pm, 17:00",
        "0005, 00:05 on Aug 3",
        "0700 tomorrow, 07:00 on Aug 3"
    })
    void aComingTimeIsTheNextSuchTime(String typed, String said) {
        Instant at = TypedTime.coming("until", typed, JUST_AFTER_MIDNIGHT, Duration.ofDays(2));
        assertThat(TypedTime.said(at, JUST_AFTER_MIDNIGHT)).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({
        "700, not a time",
        "soon, not a time",
        "2460, not a time of day",
        "13pm, not a time of day",
        "0, has passed",
        "0009, more than 12 hours"
    })
    void whatCannotBeMeantIsRefusedWithTheCause(String typed, String cause) {
        assertThatThrownBy(() -> TypedTime.coming("until", typed, JUST_AFTER_MIDNIGHT, Duration.ofHours(12)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void inTheHourThatComesTwiceTheNearerOneIsMeant() {
        ZonedDateTime secondTime =
                ZonedDateTime.of(2026, 11, 1, 1, 10, 0, 0, ZONE).withLaterOffsetAtOverlap();
        ZonedDateTime firstTime = secondTime.withEarlierOffsetAtOverlap();

        assertThat(TypedTime.past("at", "0150", secondTime, secondTime.toInstant()))
                .isEqualTo(secondTime.minusMinutes(20).toInstant());
        assertThat(TypedTime.coming("until", "0105", firstTime, Duration.ofHours(12)))
                .isEqualTo(firstTime.plusMinutes(55).toInstant());
    }

    @ParameterizedTest
    @CsvSource({"0230", "0230 tomorrow"})
    void aComingTimeThatTheClocksSkipIsRefused(String typed) {
        ZonedDateTime evening = ZonedDateTime.of(2027, 3, 13, 20, 0, 0, 0, ZONE);
        assertThatThrownBy(() -> TypedTime.coming("until", typed, evening, Duration.ofDays(2)))
                .hasMessageContaining("The clocks go forward");
    }
}
