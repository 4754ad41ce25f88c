package org.greenline.incidents.intake;

import static java.util.stream.Collectors.joining;

import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedText;

/** The event types that an incident may have. */
public final class UsableTypes {

    public static final String FIELD = "eventType";

    private UsableTypes() {}

    public static EventType named(Manual manual, String typed) {
        String code = TypedText.required(FIELD, "Event type", typed, 100);
        EventCatalogue catalogue = EventCatalogue.of(manual);
        EventType type = catalogue.find(code).orElseThrow(() -> {
            String alike = catalogue.search(code).stream()
                    .limit(3)
                    .map(it -> it.code().text())
                    .collect(joining(", "));
            return new BadInput(
                    FIELD, "\"" + code + "\" is not an event type." + (alike.isEmpty() ? "" : " Try " + alike + "."));
        });
        if (type.unused()) {
            throw new BadInput(
                    FIELD,
                    "%s is not used (%s). Ask for the nature of the incident and give it that type."
                            .formatted(type.code(), type.citation().label()));
        }
        return type;
    }

    public static boolean trackingOnly(Manual manual, EventCode code) {
        return EventCatalogue.of(manual)
                .find(code.text())
                .map(EventType::trackingOnly)
                .orElse(false);
    }
}
