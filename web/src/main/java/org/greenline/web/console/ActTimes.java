package org.greenline.web.console;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Instant;
import org.greenline.incidents.commands.LateLine;
import org.greenline.incidents.commands.LineTimes;
import org.greenline.kernel.DateBounds;

/** When the act in this request was typed, by the server's clock as its console reckons it. */
@Named
@ApplicationScoped
public class ActTimes {

    @Inject
    Clock clock;

    /** What a console reckons from. Each page and each answer carries it. */
    public long getNow() {
        // On Java 17, millis() fails on a clock that ticks in microseconds.
        return clock.instant().toEpochMilli();
    }

    public LineTimes line() {
        return ButtonParameters.text("entered").isEmpty()
                ? LineTimes.NOW
                : new LineTimes(instant("begun"), instant("entered"));
    }

    /** The age leaves out this try's time on its way, and the console's clock may have drifted, so the earlier counts. */
    public LateLine late() {
        if (ButtonParameters.text("age").isEmpty()) {
            return LateLine.NONE;
        }
        Instant byAge = clock.instant().minusMillis(ButtonParameters.number("age"));
        Instant byClock = ButtonParameters.text("firstTried").isEmpty() ? byAge : instant("firstTried");
        return new LateLine(byClock.isBefore(byAge) ? byClock : byAge);
    }

    private static Instant instant(String parameter) {
        return DateBounds.require(parameter, parameter, Instant.ofEpochMilli(ButtonParameters.number(parameter)));
    }
}
