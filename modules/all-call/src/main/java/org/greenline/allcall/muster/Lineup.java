package org.greenline.allcall.muster;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/**
 * One task force of an all-call, as screens and clients read it.
 *
 * @param leader the designator of the unit that leads it; absent while that place is a gap
 * @param units the leader first; those that declined or were released stay in the list
 * @param leaderless whether it has units out, and nobody leads them
 */
public record Lineup(String name, @Nullable String leader, List<CalledUnit> units, List<Gap> gaps, boolean leaderless) {
    /** The name under which resources beyond the task forces are listed. */
    public static final String OTHERS = "Other resources";

    /** The fields are those of {@link Slot}. */
    public record CalledUnit(
            long id,
            String designator,
            String kind,
            String description,
            @Nullable Integer type,
            String agency,
            String station,
            String post,
            boolean leader,
            String mark,
            Stage stage,
            String answeredBy,
            @Nullable Instant answeredAt,
            String remark,
            String channel,
            boolean fits,
            @Nullable Release release) {}

    public record Gap(
            long id,
            String post,
            boolean leader,
            String reason,
            @Nullable Substitute substitute,
            String kind) {}

    public record Substitute(String designator, String description, String station) {}

    /** In the order in which the task forces were called. */
    public static List<Lineup> of(List<Slot> slots, Map<Slot, UnitView> substitutes) {
        return slots.stream().collect(groupingBy(Slot::taskForce, LinkedHashMap::new, toList())).entrySet().stream()
                .map(force -> of(force.getKey(), force.getValue(), substitutes))
                .toList();
    }

    /** As in "Type 3 engine". */
    public static String describe(UnitView unit) {
        return (unit.type() == null ? "" : "Type " + unit.type() + " ") + unit.kindName();
    }

    private static Lineup of(String name, List<Slot> slots, Map<Slot, UnitView> substitutes) {
        List<CalledUnit> units = slots.stream()
                .sorted(comparing(slot -> !slot.leader()))
                .flatMap(slot -> Stream.ofNullable(slot.unit()).map(unit -> called(slot, unit)))
                .toList();
        String leader = units.stream()
                .filter(unit -> unit.leader() && unit.stage().holdsUnit())
                .map(CalledUnit::designator)
                .findFirst()
                .orElse(null);
        return new Lineup(
                name.isEmpty() ? OTHERS : name,
                leader,
                units,
                slots.stream()
                        .filter(Slot::isGap)
                        .map(slot -> gap(slot, Optional.ofNullable(substitutes.get(slot))))
                        .toList(),
                leader == null
                        && !name.isEmpty()
                        && units.stream().anyMatch(unit -> unit.stage().holdsUnit()));
    }

    private static CalledUnit called(Slot slot, UnitView unit) {
        Slot.Progress progress = slot.progress();
        return new CalledUnit(
                slot.id(),
                unit.designator().text(),
                unit.kind(),
                describe(unit),
                unit.type(),
                unit.agency(),
                unit.station(),
                slot.post(),
                slot.leader(),
                slot.mark(),
                progress.stage(),
                progress.answeredBy(),
                progress.answeredAt(),
                progress.remark(),
                progress.channel(),
                slot.fits(),
                progress.release());
    }

    private static Gap gap(Slot slot, Optional<UnitView> substitute) {

        return new Gap(
                slot.id(),
                slot.post(),
                slot.leader(),
                slot.unit() == null ? slot.mark() : slot.leaving() + ".",
                substitute
                        .map(it -> new Substitute(it.designator().text(), describe(it), it.station()))
                        .orElse(null),
                slot.opening().kind());
    }
}
