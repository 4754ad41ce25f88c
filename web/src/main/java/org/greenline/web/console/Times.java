package org.greenline.web.console;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Instants as the centre's wall clock shows them. */
@Named
@ApplicationScoped
public class Times {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.US);
    private static final DateTimeFormatter ZONED_TIME = DateTimeFormatter.ofPattern("HH:mm:ss zzz", Locale.US);
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm zzz", Locale.US);

    @Inject
    Clock clock;

    public String time(@Nullable Instant instant) {
        return instant == null ? "" : timeOfDay(instant.atZone(clock.getZone()));
    }

    /** With the zone in the hour that comes twice, on the night that the clocks go back. */
    static String timeOfDay(ZonedDateTime local) {
        boolean twice = !local.withEarlierOffsetAtOverlap().equals(local.withLaterOffsetAtOverlap());
        return (twice ? ZONED_TIME : TIME).format(local);
    }

    public String dateTime(@Nullable Instant instant) {
        return instant == null ? "" : DATE_TIME.format(instant.atZone(clock.getZone()));
    }

    public String zone() {
        return clock.getZone().getId();
    }
}
