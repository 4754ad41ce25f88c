package org.greenline.allcall.muster;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An all-call in numbers.
 *
 * @param needed the units asked for, not counting the leaders of task forces
 * @param found how many of those are requested, further on, or have done their work
 * @param stages every unit by its stage, in words
 * @param uncounted the units that are out in a place which wants another kind
 * @param leaderless the task forces that have units out, and no leader
 */
public record Tally(int needed, long found, long gaps, String stages, List<String> uncounted, List<String> leaderless) {

    public static Tally of(int needed, List<Slot> slots) {
        Map<Stage, Long> counts = slots.stream()
                .filter(slot -> slot.unit() != null)
                .collect(groupingBy(Slot::stage, TreeMap::new, counting()));
        return new Tally(
                needed,
                slots.stream().filter(it -> !it.leader() && it.fills()).count(),
                slots.stream().filter(Slot::isGap).count(),
                counts.entrySet().stream()
                        .map(it -> it.getValue() + " " + it.getKey().label().toLowerCase(Locale.ROOT))
                        .collect(joining(", ")),
                slots.stream()
                        .filter(it -> it.stage().holdsUnit() && !it.fits())
                        .flatMap(it -> Stream.ofNullable(it.unit()))
                        .map(it -> it.designator().text())
                        .toList(),
                Lineup.of(slots, Map.of()).stream()
                        .filter(Lineup::leaderless)
                        .map(Lineup::name)
                        .toList());
    }
}
