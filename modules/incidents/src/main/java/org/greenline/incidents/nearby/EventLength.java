package org.greenline.incidents.nearby;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** How long a burn or an alarm test is taken to last when the caller gives no end. */
@RuleGuide(
        name = "Event length",
        purpose = "Gives events of a type an end time, after which they explain no call and ask to be closed.")
public record EventLength(
        @Help("A tracked type, such as a control burn.") EventCode type,

        @Help("How long it lasts when the caller gives no end.")
        double hours)
        implements Rule {

    public static final RuleKind<EventLength> KIND = new RuleKind<>("event-length", EventLength.class);

    public static final Duration LONGEST = Duration.ofDays(30);

    private record All(List<Cited<EventLength>> rules) {}

    public EventLength {
        if (!(hours > 0 && hours <= LONGEST.toHours())) {
            throw new BadInput("hours", "A length is more than 0 and at most " + LONGEST.toHours() + " hours.");
        }
    }

    /** Absent where the manual gives the type no length. */
    public static @Nullable Instant usualEnd(Manual manual, EventCode type, Instant start) {
        return manual.compiled(All.class, it -> new All(it.rules(KIND))).rules().stream()
                .map(Cited::rule)
                .filter(it -> it.type().equals(type))
                .findFirst()
                .map(it -> start.plusSeconds(Math.round(it.hours() * 3600)))
                .orElse(null);
    }

    /** The end that was set, else the usual one. A burn that has become a fire has none. */
    public static @Nullable Instant endOf(Manual manual, Incident incident) {
        if (!UsableTypes.trackingOnly(manual, incident.type())) {
            return null;
        }
        return incident.endsAt() == null ? usualEnd(manual, incident.type(), incident.openedAt()) : incident.endsAt();
    }

    @Override
    public String describe() {
        return type + " ends after " + Phrasing.number(hours) + " h, unless it is given another end.";
    }
}
