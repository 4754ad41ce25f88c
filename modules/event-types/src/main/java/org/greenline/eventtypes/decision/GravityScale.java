package org.greenline.eventtypes.decision;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.rules.GravityLevel;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;

/** The level of gravity of each event type, by one manual. */
public final class GravityScale {
    private final Map<EventCode, Cited<GravityLevel>> levels = new HashMap<>();

    private GravityScale(Manual manual) {
        manual.rules(GravityLevel.KIND).stream()
                .sorted(Comparator.comparingInt(it -> it.rule().level()))
                .forEach(it -> it.rule().types().forEach(type -> levels.put(type, it)));
        for (EventType type : EventCatalogue.of(manual).all()) {
            Optional.ofNullable(type.parent())
                    .flatMap(this::rule)
                    .ifPresent(level -> levels.putIfAbsent(type.code(), level));
        }
    }

    public static GravityScale of(Manual manual) {
        return manual.compiled(GravityScale.class, GravityScale::new);
    }

    public int level(EventCode type) {
        return rule(type).map(it -> it.rule().level()).orElse(0);
    }

    public Optional<Cited<GravityLevel>> rule(EventCode type) {
        return Optional.ofNullable(levels.get(type));
    }
}
