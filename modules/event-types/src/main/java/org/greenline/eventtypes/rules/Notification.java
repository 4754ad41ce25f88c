package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/**
 * A task that an incident of certain types raises for its dispatcher.
 *
 * @param sraOnly raised only in the State Responsibility Area
 */
public record Notification(List<EventCode> types, @Nullable Season season, boolean sraOnly, String task)
        implements Rule {
    public static final RuleKind<Notification> KIND = new RuleKind<>("notification", Notification.class);

    @Override
    public String describe() {
        return "On " + Phrasing.anyOf(types) + (sraOnly ? " in the State Responsibility Area" : "")
                + ", raise the task: " + task + Season.describe(season);
    }
}
