package org.greenline.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.greenline.review.Period;
import org.greenline.review.neris.NerisCheck;
import org.greenline.review.neris.NerisDesk;
import org.greenline.web.console.SortedRows;
import org.greenline.web.guidelines.PageParameters;
import org.jspecify.annotations.Nullable;

/** What the NERIS API would make of the period in the address, and the files to download. */
@Named
@ViewScoped
public class NerisPage implements Serializable {
    private static final int LINKED = 30;

    @Inject
    NerisDesk desk;

    @Inject
    PageParameters parameters;

    @Inject
    transient Clock clock;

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

    public SortedRows<NerisCheck.Refused> getRefused() {
        return SortedRows.forThisRequest(
                NerisCheck.Refused.class,
                () -> new SortedRows<>(Objects.requireNonNull(check)::refused)
                        .column("reason", NerisCheck.Refused::reason)
                        .column("count", it -> it.incidents().size()));
    }

    public SortedRows<NerisCheck.Undetermined> getUndetermined() {
        return SortedRows.forThisRequest(
                NerisCheck.Undetermined.class,
                () -> new SortedRows<>(Objects.requireNonNull(check)::undetermined)
                        .column("type", NerisCheck.Undetermined::eventType)
                        .column("count", NerisCheck.Undetermined::incidents)
                        .column("reason", NerisCheck.Undetermined::reason));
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
