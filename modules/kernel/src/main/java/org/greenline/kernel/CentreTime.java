package org.greenline.kernel;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.eclipse.microprofile.config.ConfigProvider;

/** The centre's clock. Time is stored in UTC and shown in this clock's zone. */
@Dependent
public class CentreTime {

    /** Ticks in microseconds, which is what the databases keep. */
    @Produces
    @Singleton
    static Clock clock() {
        String zone = ConfigProvider.getConfig()
                .getOptionalValue("greenline.zone", String.class)
                .orElse("America/Los_Angeles");
        return Clock.tick(Clock.system(ZoneId.of(zone)), Duration.ofNanos(1000));
    }

    /** Refuses a time that the clocks skip. An hour that they repeat is taken the first time round. */
    public static Instant onTheClock(String field, LocalDateTime time, ZoneId zone) {
        if (zone.getRules().getValidOffsets(time).isEmpty()) {
            throw new BadInput(field, "The clocks go forward past that time in " + zone + ". Choose another.");
        }
        return time.atZone(zone).toInstant();
    }

    /** Reads an instant, or a date, which stands for the end of that day in the zone. */
    public static Instant moment(String field, String text, ZoneId zone) {
        // An unescaped "+" in a query string arrives as a space.
        String moment = text.strip().replace(' ', '+');
        String malformed = field + " must be a date such as 2025-12-09 or an instant such as 2025-12-09T08:00:00Z.";
        return moment.contains("T")
                ? DateBounds.instant(field, field, moment, malformed)
                : DateBounds.date(field, field, moment, malformed)
                        .atTime(23, 59, 59)
                        .atZone(zone)
                        .toInstant();
    }
}
