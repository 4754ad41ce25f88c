package org.greenline.allcall.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedText;
import org.greenline.resources.rules.FirescopeTypeList;
import org.jspecify.annotations.Nullable;

/** Which of its engines a station sends to a kind of event. */
@RuleGuide(
        name = "Engines for an all-call",
        purpose = "Says which of its engines a station sends to a kind of event.",
        beside = TaskForceRoster.class)
public record Apparatus(
        @Help("The kind of event, as the all-call names it.")
        String event,

        @Help("Incidents of these types are taken for it, unless the dispatcher says otherwise.")
        List<EventCode> eventTypes,

        @Picks(FirescopeTypeList.class) @Help("FIRESCOPE types, best first. A type that is left out comes last.")
        List<Integer> engineTypes,

        @Help("Tick if it also serves the event types that no such rule names.")
        boolean forAnyOtherType)
        implements Rule {
    public static final RuleKind<Apparatus> KIND = new RuleKind<>("all-call-apparatus", Apparatus.class);

    public Apparatus {
        event = TypedText.required("event", "The event", event, 200);
        if (engineTypes.isEmpty()) {
            throw new BadInput("engineTypes", "Give the engine types, with the preferred one first.");
        }
    }

    public int preferred() {
        return engineTypes.get(0);
    }

    /** Lower is better, and 0 is the preferred type. */
    public int rank(@Nullable Integer type) {
        return type != null && engineTypes.contains(type) ? engineTypes.indexOf(type) : engineTypes.size();
    }

    @Override
    public String describe() {
        return "For %s%s%s, a station sends an engine of Type %s."
                .formatted(
                        event,
                        eventTypes.isEmpty()
                                ? ""
                                : eventTypes.stream().map(EventCode::text).collect(joining(", ", " (", ")")),
                        forAnyOtherType ? " and any type not named" : "",
                        engineTypes.stream().map(String::valueOf).collect(joining(", else ")));
    }
}
