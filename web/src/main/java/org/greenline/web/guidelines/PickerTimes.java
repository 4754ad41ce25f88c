package org.greenline.web.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.greenline.kernel.CentreTime;
import org.greenline.kernel.DateBounds;
import org.jspecify.annotations.Nullable;

/** Dates and times as a browser's pickers give them, in the centre's zone. Empty stands for none. */
@ApplicationScoped
public class PickerTimes {
    @Inject
    Clock clock;

    public String show(@Nullable Instant instant) {
        return instant == null
                ? ""
                : LocalDateTime.ofInstant(instant, clock.getZone()).toString();
    }

    /** An hour that the clocks repeat is taken the first time round. */
    public @Nullable Instant instant(String field, String typed) {
        if (typed.isBlank()) {
            return null;
        }
        LocalDateTime time = DateBounds.localTime(
                        field, "The date", typed, "Give a date and a time, such as 2027-01-04T07:00.")
                .withNano(0);
        return CentreTime.onTheClock(field, time, clock.getZone());
    }

    public @Nullable LocalDate date(String field, String typed) {
        return typed.isBlank() ? null : DateBounds.date(field, "The date", typed, "Give a date, such as 2027-01-04.");
    }
}
