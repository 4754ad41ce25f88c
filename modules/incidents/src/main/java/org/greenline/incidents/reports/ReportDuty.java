package org.greenline.incidents.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;

/** Whether the first unit on scene owes a report on conditions. */
public record ReportDuty(Duty duty, List<EventCode> types) implements Rule {

    public static final RuleKind<ReportDuty> KIND = new RuleKind<>("report-duty", ReportDuty.class);

    public enum Duty {
        REQUIRED("is required at once"),
        FOLLOW_UP("should follow once the situation is known"),
        AVOID("is best left out, to keep the channel clear"),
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
        return types.stream().map(EventCode::text).collect(joining(", ")) + ": " + duty.inWords();
    }
}
