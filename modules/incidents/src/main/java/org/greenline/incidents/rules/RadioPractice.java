package org.greenline.incidents.rules;

import java.util.List;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/** Ties an act of the radio operator to the clause that asks for it, which the act then cites. */
@RuleGuide(name = "Radio practice", purpose = "Makes this the clause that an act of the radio operator cites.")
public record RadioPractice(
        @Help("The act that this clause asks for.") Act act) implements Rule {

    public static final RuleKind<RadioPractice> KIND = new RuleKind<>("radio-practice", RadioPractice.class);

    public enum Act {
        @Caption("Tell units their channels")
        TELL_CHANNELS,
        @Caption("Move to another channel")
        MOVE_CHANNEL,
        @Caption("Read back the units sent")
        READ_BACK,
        @Caption("Wait for a spoken report")
        VOICE_REPORT,
        @Caption("Paraphrase a report")
        PARAPHRASE
    }

    private record All(List<Cited<RadioPractice>> rules) {}

    /** Absent when the manual has no such clause; the act is then done without a citation. */
    public static @Nullable Citation cite(Manual manual, Act act) {
        return manual.compiled(All.class, it -> new All(it.rules(KIND))).rules().stream()
                .filter(rule -> rule.rule().act() == act)
                .map(Cited::citation)
                .findFirst()
                .orElse(null);
    }

    @Override
    public String describe() {
        return switch (act) {
            case TELL_CHANNELS -> "Units are told the channels and the staging area, and told again after a change.";
            case MOVE_CHANNEL -> "An incident, or some of its units, can be moved to another channel.";
            case READ_BACK -> "The designators of the units that were sent are read back to the incident commander.";
            case VOICE_REPORT -> "An on-scene status starts the report's timer, and does not count as the report.";
            case PARAPHRASE -> "Each report on conditions is paraphrased on the air.";
        };
    }
}
