package org.greenline.accountability.rules;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/** How often a roll call is due at a working fire. */
@RuleGuide(
        name = "Roll call reminder",
        purpose = "Alarms the consoles when a roll call (PAR) is due at a working incident.")
public record RollCallReminder(
        @Help("The event types that are reminded.") List<EventCode> types,

        @Help("The time from the first arrival, and then from each roll call.")
        int minutes,

        @Picks(BenchmarkList.class) @Help("The benchmarks that end the reminders.")
        List<String> until)
        implements Rule {

    public static final RuleKind<RollCallReminder> KIND = new RuleKind<>("roll-call-reminder", RollCallReminder.class);

    private static final int MOST_MINUTES = 720;

    private record All(List<Cited<RollCallReminder>> rules) {}

    public RollCallReminder {
        if (types.isEmpty()) {
            throw new BadInput("types", "Pick at least one event type.");
        }
        if (minutes < 1 || minutes > MOST_MINUTES) {
            throw new BadInput("minutes", "A reminder comes after 1 to " + MOST_MINUTES + " minutes.");
        }
    }

    /** The shortest, where the manual has several for the type. */
    public static Optional<Cited<RollCallReminder>> of(Manual manual, EventCode type) {
        return manual.compiled(All.class, it -> new All(it.rules(KIND))).rules().stream()
                .filter(it -> it.rule().types().contains(type))
                .min(comparingInt(it -> it.rule().minutes()));
    }

    @Override
    public String describe() {
        return "On %s, a roll call is due every %d min while a crew is on scene%s."
                .formatted(
                        Phrasing.allOf(types),
                        minutes,
                        until.isEmpty() ? "" : ", until " + Phrasing.anyOf(Phrasing.quoted(until)));
    }
}
