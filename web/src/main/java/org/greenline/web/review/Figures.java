package org.greenline.web.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.greenline.review.Period;
import org.jspecify.annotations.Nullable;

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

    public String tenths(double amount) {
        return String.format(Locale.US, "%,.1f", amount);
    }

    /** As minutes and seconds; a dash for nothing measured. The parameter is no number, since pages turn a null one into 0. */
    public String minutes(@Nullable Object seconds) {
        return seconds instanceof Number it
                ? String.format(Locale.US, "%d:%02d", it.longValue() / 60, it.longValue() % 60)
                : "–";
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
