package org.greenline.incidents.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;

/** Whether the first unit on scene owes a report on conditions. */
@RuleGuide(
        name = "When a report is owed",
        purpose = "Says whether the first unit on scene owes a report on conditions.",
        beside = ReportForm.class)
public record ReportDuty(
        @Help("How pressing the report is.") Duty duty,

        @Help("The event types that this holds for.") List<EventCode> types)
        implements Rule {

    public static final RuleKind<ReportDuty> KIND = new RuleKind<>("report-duty", ReportDuty.class);

    public enum Duty {
        @Caption("Required at once")
        REQUIRED("is required at once"),
        @Caption("Once the situation is known")
        FOLLOW_UP("should follow once the situation is known"),
        @Caption("Best left out")
        AVOID("is best left out, to keep the channel clear"),
        @Caption("If there is need")
        AS_NEEDED("is made if there is need");

        private final String words;

        Duty(String words) {
            this.words = words;
        }

        public String inWords() {
            return "A report " + words + ".";
        }

        public boolean owed() {
            return this == REQUIRED || this == FOLLOW_UP;
        }
    }

    @Override
    public String describe() {
        return "On " + types.stream().map(EventCode::text).collect(joining(", ")) + ", a report " + duty.words + ".";
    }
}
