package org.greenline.web.review;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.greenline.review.Period;
import org.greenline.review.neris.NerisCheck;
import org.greenline.review.neris.NerisDesk;
import org.greenline.web.guidelines.PageParameters;
import org.jspecify.annotations.Nullable;

/** What the NERIS API would make of the period in the address, and the files to download. */
@Model
public class NerisPage {
    private static final int LINKED = 30;

    @Inject
    NerisDesk desk;

    @Inject
    PageParameters parameters;

    @Inject
    Clock clock;

    private String from = "";
    private String to = "";
    private @Nullable NerisCheck check;

    public void load() {
        parameters.follow(() -> {
            from = parameters.text("from");
            to = parameters.text("to");
            Period period = Period.of(from, to, clock);
            from = period.firstDay(clock.getZone()).toString();
            to = period.lastDay(clock.getZone()).toString();
            // The links give whole days, so the check is of whole days too.
            check = desk.check(Period.of(from, to, clock));
        });
    }

    /** The first of its incidents, since there may be thousands. */
    public List<Long> linked(NerisCheck.Refused refused) {
        return refused.incidents().stream().limit(LINKED).toList();
    }

    public int more(NerisCheck.Refused refused) {
        return Math.max(0, refused.incidents().size() - LINKED);
    }

    public @Nullable NerisCheck getCheck() {
        return check;
    }

    public String getFrom() {
        return from;
    }

    public String getTo() {
        return to;
    }
}
