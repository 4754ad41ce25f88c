package org.greenline.accountability;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.greenline.accountability.rollcall.Roll;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.organisation.Divisions;
import org.greenline.resources.UnitView;
import org.greenline.schema.accountability.ReachedBenchmark;
import org.greenline.schema.accountability.RollCallUnit.ParAnswer;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an incident's crews and its progress.
 *
 * @param rollCall the latest; absent when there has been none
 * @param benchmarks those that hold, oldest first
 */
public record AccountabilityView(@Nullable RollCallView rollCall, List<BenchmarkTime> benchmarks) {

    /**
     * A roll call, by division.
     *
     * @param endedAt absent while it is under way
     * @param missing the units that are not accounted for
     */
    public record RollCallView(
            Instant begunAt,
            @Nullable Instant endedAt,
            int asked,
            List<String> missing,
            String missingInWords,
            List<DivisionRoll> divisions) {}

    /**
     * The units of one division or group.
     *
     * @param division empty for the units that have none
     */
    public record DivisionRoll(String division, String title, List<UnitOnRoll> units) {
        public boolean anyToAnswer() {
            return units.stream().anyMatch(it -> it.answer() == ParAnswer.NOT_ANSWERED);
        }
    }

    /**
     * A unit that was asked.
     *
     * @param status absent once it has left the incident
     */
    public record UnitOnRoll(
            String designator,
            @Nullable UnitStatus status,
            ParAnswer answer,
            @Nullable Integer crewSize) {}

    public record BenchmarkTime(String name, Instant at) {}

    public static AccountabilityView of(Snapshot at, long incident) {
        return new AccountabilityView(
                Roll.latest(at, incident).map(roll -> view(at, roll)).orElse(null),
                at.rowsOn(incident, ReachedBenchmark.class).stream()
                        .filter(it -> !it.withdrawn())
                        .sorted(comparing(ReachedBenchmark::reachedAt))
                        .map(it -> new BenchmarkTime(it.name(), it.reachedAt()))
                        .toList());
    }

    private static RollCallView view(Snapshot at, Roll roll) {
        List<Assignment> held = Assignments.on(at, roll.call().incidentId());
        Map<Long, UnitStatus> statuses =
                Assignments.units(at, held).stream().collect(toMap(UnitView::id, UnitView::status));
        Map<String, List<UnitOnRoll>> byDivision = new TreeMap<>(Divisions.ORDER);
        roll.units()
                .forEach(it -> byDivision
                        .computeIfAbsent(Roll.divisionOf(it, held), first -> new ArrayList<>())
                        .add(new UnitOnRoll(it.designator(), statuses.get(it.unitId()), it.answer(), it.crewSize())));
        return new RollCallView(
                roll.call().begunAt(),
                roll.call().endedAt(),
                roll.units().size(),
                roll.missing(),
                roll.missingInWords(),
                byDivision.entrySet().stream()
                        .map(it -> new DivisionRoll(it.getKey(), Divisions.title(it.getKey()), it.getValue()))
                        .toList());
    }
}
