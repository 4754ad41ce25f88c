package org.greenline.web.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.greenline.review.Period;

/** Counts and periods as pages word them. */
@Named
@ApplicationScoped
public class Figures {
    @Inject
    Clock clock;

    public String number(long count) {
        return String.format(Locale.US, "%,d", count);
    }

    public String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public String days(Period period) {
        return period.firstDay(clock.getZone()) + " to " + period.lastDay(clock.getZone());
    }

    /** Rounded down, so that 89.8% does not pass for nine in ten. */
    public String share(long part, long whole) {
        return (whole == 0 ? 0 : 100 * part / whole) + "%";
    }

    public String series(List<String> items) {
        return String.join(", ", items);
    }
}
