package org.greenline.incidents;

import java.time.Instant;
import java.util.List;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.EventType;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.nearby.Vicinity.Nearby;
import org.greenline.incidents.priorities.Priority;
import org.greenline.resources.Location;
import org.jspecify.annotations.Nullable;

/**
 * All that the manual and the board have to say about a call that is being typed.
 *
 * @param type what the incident would open as: the call taker's choice, else the first advice
 * @param tracked burns and alarm tests nearby
 * @param upgrades the incident that the call would join and upgrade, as a repeated report; absent when it opens its own
 * @param priority the manual's, whatever the call taker has chosen; absent with no type
 * @param endsAt absent unless the type has an end time
 */
public record Assessment(
        Advice advice,
        @Nullable EventType type,
        Location location,
        boolean fireSeason,
        List<Nearby> duplicates,
        List<Nearby> tracked,
        Recommendation recommendation,
        @Nullable Long upgrades,
        @Nullable Priority priority,
        @Nullable Instant endsAt) {

    public Assessment(
            Advice advice,
            @Nullable EventType type,
            Location location,
            boolean fireSeason,
            List<Nearby> duplicates,
            List<Nearby> tracked,
            Recommendation recommendation,
            @Nullable Long upgrades) {
        this(advice, type, location, fireSeason, duplicates, tracked, recommendation, upgrades, null, null);
    }
}
