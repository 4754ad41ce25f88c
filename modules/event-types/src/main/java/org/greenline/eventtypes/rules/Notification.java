package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** A task that an incident of certain types raises for its dispatcher. */
@RuleGuide(
        name = "Task for the dispatcher",
        purpose = "Raises a task, such as a notification, on each incident of certain types.",
        beside = TypeEntry.class,
        first = true)
public record Notification(
        @Help("The event types that raise the task.") List<EventCode> types,

        @Help("Leave it unset for a task that is raised all year.") @Nullable
        Season season,

        @Caption("Only in the SRA") @Help("Tick to raise it only in the State Responsibility Area.")
        boolean sraOnly,

        @Help("What the dispatcher must do, as the incident shows it.")
        String task)
        implements Rule {
    public static final RuleKind<Notification> KIND = new RuleKind<>("notification", Notification.class);

    @Override
    public String describe() {
        return "On " + Phrasing.anyOf(types) + (sraOnly ? " in the State Responsibility Area" : "")
                + ", raise the task: " + task + Season.describe(season);
    }
}
