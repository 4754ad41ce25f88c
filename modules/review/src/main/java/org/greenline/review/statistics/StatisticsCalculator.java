package org.greenline.review.statistics;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.greenline.guidelines.ManualHistory;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.kernel.EventCode;
import org.greenline.review.Period;
import org.greenline.review.statistics.Statistics.Processing;
import org.greenline.review.statistics.Statistics.Reports;
import org.greenline.review.statistics.Statistics.Step;
import org.greenline.review.statistics.Statistics.TypeCount;
import org.jspecify.annotations.Nullable;

/** The arithmetic of the statistics. */
record StatisticsCalculator(List<Timeline> incidents, ZoneId zone) {
    private static final int MOST_STEPS = 31;

    List<TypeCount> byType() {
        return incidents.stream().collect(groupingBy(Timeline::type, TreeMap::new, toList())).entrySet().stream()
                .map(type -> new TypeCount(type.getKey(), type.getValue().size()))
                .sorted(comparingInt(count -> -count.incidents()))
                .toList();
    }

    List<Integer> byHour() {
        int[] hours = new int[24];
        incidents.forEach(it -> hours[it.opened().atZone(zone).getHour()]++);
        return IntStream.of(hours).boxed().toList();
    }

    Processing processing(Period period, int target) {
        List<Long> times = sorted(incidents, Timeline::processingSeconds);
        long dispatched =
                incidents.stream().filter(it -> it.dispatched() != null).count();
        return new Processing(
                target,
                times.size(),
                (int) dispatched - times.size(),
                (int) times.stream().filter(seconds -> seconds <= target).count(),
                percentile(times, 90),
                trend(period));
    }

    /** A report is due once a unit has arrived, by the manual that was in force when the incident opened. */
    List<Reports> reports(ManualHistory manual) {
        Map<Duty, List<Timeline>> byDuty = incidents.stream()
                .filter(it -> it.arrived() != null)
                .collect(groupingBy(it -> ReportRules.of(manual.asOf(it.opened()))
                        .state(new EventCode(it.type()), it.arrived(), "")
                        .duty()));
        return Stream.of(Duty.values())
                .filter(Duty::owed)
                .map(duty -> {
                    List<Timeline> due = byDuty.getOrDefault(duty, List.of());
                    List<Long> delays = sorted(due, Timeline::reportSeconds);
                    return new Reports(duty, due.size(), delays.size(), percentile(delays, 50));
                })
                .toList();
    }

    private List<Step> trend(Period period) {
        LocalDate first = period.firstDay(zone);
        long days = DAYS.between(first, period.lastDay(zone)) + 1;
        long stride = (days + MOST_STEPS - 1) / MOST_STEPS;
        Map<Long, List<Timeline>> steps = incidents.stream()
                .collect(groupingBy(it -> DAYS.between(first, LocalDate.ofInstant(it.opened(), zone)) / stride));
        return LongStream.range(0, (days + stride - 1) / stride)
                .mapToObj(step -> {
                    List<Long> times = sorted(steps.getOrDefault(step, List.of()), Timeline::processingSeconds);
                    return new Step(first.plusDays(step * stride), times.size(), percentile(times, 90));
                })
                .toList();
    }

    private static List<Long> sorted(List<Timeline> some, Function<Timeline, Optional<Long>> seconds) {
        return some.stream().map(seconds).flatMap(Optional::stream).sorted().toList();
    }

    /** By nearest rank: the least time that this share of the calls kept to. */
    private static @Nullable Long percentile(List<Long> sorted, int percent) {
        return sorted.isEmpty() ? null : sorted.get((sorted.size() * percent + 99) / 100 - 1);
    }
}
