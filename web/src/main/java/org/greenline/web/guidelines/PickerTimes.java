package org.greenline.web.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.greenline.kernel.BadInput;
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
        try {
            LocalDateTime time = LocalDateTime.parse(typed.strip()).withNano(0);
            if (time.getYear() < 1 || time.getYear() > 9998) {
                throw new BadInput(field, "Give the year in four digits.");
            }
            if (clock.getZone().getRules().getValidOffsets(time).isEmpty()) {
                throw new BadInput(
                        field, "The clocks go forward past that time in " + clock.getZone() + ". Choose another.");
            }
            return time.atZone(clock.getZone()).toInstant();
        } catch (DateTimeParseException e) {
            throw new BadInput(field, "Give a date and a time, such as 2027-01-04T07:00.");
        }
    }

    public @Nullable LocalDate date(String field, String typed) {
        try {
            return typed.isBlank() ? null : LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            throw new BadInput(field, "Give a date, such as 2027-01-04.");
        }
    }
}
