package org.greenline.allcall.muster;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * An all-call in numbers.
 *
 * @param needed the units asked for, not counting the leaders of task forces
 * @param found how many of those are requested, or further on
 * @param stages every unit by its stage, in words
 */
public record Tally(int needed, long found, long gaps, String stages) {
    public static Tally of(int needed, List<Slot> slots) {
        Map<Stage, Long> counts = slots.stream()
                .filter(slot -> slot.unit() != null)
                .collect(groupingBy(Slot::stage, TreeMap::new, counting()));
        return new Tally(
                needed,
                slots.stream()
                        .filter(it -> !it.leader() && it.stage().holdsUnit())
                        .count(),
                slots.stream().filter(Slot::isGap).count(),
                counts.entrySet().stream()
                        .map(it -> it.getValue() + " " + it.getKey().label().toLowerCase(Locale.ROOT))
                        .collect(joining(", ")));
    }
}
