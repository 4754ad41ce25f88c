package org.greenline.incidents.attention;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** How long something may last before the consoles are alarmed. */
@RuleGuide(
        name = "Timer",
        purpose = "Says how long a call or a unit may stay as it is before the consoles are alarmed.")
public record TimerLimit(
        @Help("What is timed.") Timed watches,
        @Help("How long it may last.") double minutes,

        @Help("For a limit that holds only on calls of one priority. Leave it empty for all others.") @Nullable
        Integer priority)
        implements Rule {

    public static final RuleKind<TimerLimit> KIND = new RuleKind<>("timer", TimerLimit.class);

    private static final int MOST_MINUTES = 720;

    public enum Timed {
        @Caption("A call with no unit")
        WAITING_CALL("A call with no unit alarms"),
        @Caption("A unit that has not said en route")
        NO_EN_ROUTE("A dispatched unit that is not en route alarms"),
        @Caption("A unit that is still en route")
        LONG_EN_ROUTE("A unit that is still en route alarms"),
        @Caption("A crew on scene, until its welfare check")
        WELFARE_CHECK("A crew on scene is checked on"),
        @Caption("A call that is held with no time")
        HELD_CALL("A call that is held with no time comes back"),
        @Caption("A roll call that not every unit has answered")
        ROLL_CALL("A roll call that not every unit has answered alarms"),
        @Caption("An order for outside help with no time promised")
        UNANSWERED_ORDER("An order for outside help with no time promised alarms");

        private final String words;

        Timed(String words) {
            this.words = words;
        }
    }

    private record All(List<Cited<TimerLimit>> rules) {}

    public TimerLimit {
        if (!(minutes > 0 && minutes <= MOST_MINUTES)) {
            throw new BadInput("minutes", "A timer is more than 0 and at most " + MOST_MINUTES + " minutes.");
        }
    }

    /** The priority's own limit, else the general one. Empty where the manual does not time it. */
    public static Optional<Cited<TimerLimit>> of(Manual manual, Timed timed, int priority) {
        return manual.compiled(All.class, it -> new All(it.rules(KIND))).rules().stream()
                .filter(it -> it.rule().watches() == timed
                        && (it.rule().priority() == null || it.rule().priority() == priority))
                .min(comparing(it -> it.rule().priority() == null));
    }

    public Duration length() {
        return Duration.ofMillis(Math.round(minutes * 60_000));
    }

    @Override
    public String describe() {
        return watches.words + " after " + Phrasing.number(minutes) + " min"
                + (priority == null ? "." : ", at priority " + priority + ".");
    }
}
