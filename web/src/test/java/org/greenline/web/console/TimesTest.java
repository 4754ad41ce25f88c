package org.greenline.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimesTest {
    @Test
    void theHourThatComesTwiceIsShownWithItsZone() {
        ZoneId centre = ZoneId.of("America/Los_Angeles");

        assertThat(Stream.of("07:59", "08:50", "09:10", "10:00")
                        .map(utc -> Times.timeOfDay(
                                Instant.parse("2026-11-01T" + utc + ":00Z").atZone(centre))))
                .containsExactly("00:59:00", "01:50:00 PDT", "01:10:00 PST", "02:00:00");
    }
}
