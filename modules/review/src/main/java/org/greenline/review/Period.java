package org.greenline.review;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.CentreTime;
import org.greenline.kernel.DateBounds;
import org.jspecify.annotations.Nullable;

/** A stretch of time. Its end is the first instant that is not in it. */
public record Period(Instant from, Instant until) {
    private static final int USUAL_DAYS = 28;

    public Period {
        if (!from.isBefore(until)) {
            throw new BadInput("to", "The period ends before it begins.");
        }
    }

    /** Dates, which count whole, or instants. Left out, it ends today and is four weeks long. */
    public static Period of(@Nullable String from, @Nullable String to, Clock clock) {
        ZoneId zone = clock.getZone();
        Instant until = bound("to", to, 1, zone, start(LocalDate.now(clock).plusDays(1), zone));
        Instant usual = until.atZone(zone).minusDays(USUAL_DAYS).toInstant();
        return new Period(bound("from", from, 0, zone, usual), until);
    }

    /** As {@link #of}, but an end that is left out is open. */
    public static Period openEnded(@Nullable String from, @Nullable String to, ZoneId zone) {
        return new Period(
                bound("from", from, 0, zone, start(DateBounds.FIRST_DAY, zone)),
                bound("to", to, 1, zone, start(DateBounds.LAST_DAY.plusDays(1), zone)));
    }

    public LocalDate firstDay(ZoneId zone) {
        return LocalDate.ofInstant(from, zone);
    }

    public LocalDate lastDay(ZoneId zone) {
        return LocalDate.ofInstant(until.minusNanos(1), zone);
    }

    private static Instant bound(String field, @Nullable String text, int daysOn, ZoneId zone, Instant absent) {
        if (text == null || text.isBlank()) {
            return absent;
        }
        Instant moment = CentreTime.moment(field, text, zone);
        return text.contains("T")
                ? moment
                : start(LocalDate.ofInstant(moment, zone).plusDays(daysOn), zone);
    }

    private static Instant start(LocalDate day, ZoneId zone) {
        return day.atStartOfDay(zone).toInstant();
    }
}
