package org.greenline.allcall.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedText;
import org.jspecify.annotations.Nullable;

/**
 * Which of its engines a station sends to a kind of event.
 *
 * @param eventTypes the incidents that are taken for this kind unless the dispatcher says otherwise
 * @param engineTypes FIRESCOPE types, best first; a type that is left out comes last
 * @param forAnyOtherType whether it also serves the event types that no rule names
 */
public record Apparatus(String event, List<EventCode> eventTypes, List<Integer> engineTypes, boolean forAnyOtherType)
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
        return "Engines for %s%s%s: Type %s."
                .formatted(
                        event,
                        eventTypes.isEmpty()
                                ? ""
                                : eventTypes.stream().map(EventCode::text).collect(joining(", ", " (", ")")),
                        forAnyOtherType ? " and any type not named" : "",
                        engineTypes.stream().map(String::valueOf).collect(joining(", else ")));
    }
}
