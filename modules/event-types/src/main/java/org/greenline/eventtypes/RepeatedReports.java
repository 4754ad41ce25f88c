package org.greenline.eventtypes;

import java.io.Serializable;
import java.util.List;
import org.greenline.eventtypes.rules.Season;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** Several calls about one place that together call for another type. */
@RuleGuide(
        name = "Repeated reports",
        purpose = "Prompts another type when several calls come in about one place.",
        beside = ShownNearby.class)
public record RepeatedReports(
        @Caption("Calls of type") @Help("The types of call that are counted.")
        List<EventCode> calls,

        @Help("How many calls it takes, counting the one in hand.")
        int reports,

        @Help("How close together the calls must be.") double miles,

        @Help("The time within which they must come in.") int minutes,

        @Help("Leave it unset for a rule that holds all year.") @Nullable
        Season season,

        @Caption("Type to prompt") @Help("The type that the dispatcher is prompted to change to.")
        EventCode becomes)
        implements Rule, Serializable {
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
