package org.greenline.eventtypes;

import java.io.Serializable;
import java.util.List;
import org.greenline.eventtypes.rules.Season;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/**
 * Several calls about one place that together call for another type.
 *
 * @param reports how many it takes, counting the call in hand
 */
public record RepeatedReports(
        List<EventCode> calls,
        int reports,
        double miles,
        int minutes,
        @Nullable Season season,
        EventCode becomes) implements Rule, Serializable {
    public static final RuleKind<RepeatedReports> KIND = new RuleKind<>("repeated-reports", RepeatedReports.class);

    @Override
    public String describe() {
        return "Prompt %s after %d reports of %s within %s and %d minutes.%s"
                .formatted(
                        becomes,
                        reports,
                        Phrasing.anyOf(calls),
                        Phrasing.miles(miles),
                        minutes,
                        Season.describe(season));
    }
}
