package org.greenline.review.statistics;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static org.greenline.schema.review.ResponseInterval.PROCESSING;
import static org.greenline.schema.review.ResponseInterval.RESPONSE;
import static org.greenline.schema.review.ResponseInterval.TRAVEL;
import static org.greenline.schema.review.ResponseInterval.TURNOUT;

import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.priorities.Priority;
import org.greenline.kernel.Refusal;
import org.greenline.review.Period;
import org.greenline.review.search.CodeAndName;
import org.greenline.review.statistics.ReportingConnection.Reading;
import org.greenline.review.statistics.Statistics.Breakdown;
import org.greenline.review.statistics.Statistics.Overrides;
import org.greenline.review.statistics.Statistics.Processing;
import org.greenline.review.statistics.Statistics.Reports;
import org.greenline.review.statistics.Statistics.Step;
import org.greenline.review.statistics.Statistics.Times;
import org.greenline.review.statistics.Statistics.TypeCount;
import org.greenline.review.statistics.Tallies.Group;
import org.greenline.schema.review.ResponseInterval;

/** Runs a period's queries, and puts their counts together. */
final class StatisticsCalculator {
    private static final int MOST_STEPS = 31;

    private static final String BY_HOUR = """
            select mod((%s / 1000000 + %s) / 3600, 24) hour_of_day, count(*), count(*) filter (where i.sample)
            from incident i where %s group by hour_of_day""";

    /** Starts a reading that may go on beside the others. */
    @FunctionalInterface
    interface Beside {
        CompletableFuture<?> start(Reading reading) throws SQLException;
    }

    private final ReportingConnection database;
    private final ManualHistory history;
    private final Manual manual;
    private final Clock clock;
    private final ToIntFunction<ResponseInterval> targets;

    StatisticsCalculator(
            ReportingConnection database, ManualHistory history, Clock clock, ToIntFunction<ResponseInterval> targets) {
        this.database = database;
        this.history = history;
        this.manual = history.asOf(clock.instant());
        this.clock = clock;
        this.targets = targets;
    }

    Statistics of(PeriodSize size, StatisticsFilter typed) throws SQLException {
        return of(size, typed, reading -> {
            reading.on(database);
            return CompletableFuture.completedFuture(null);
        });
    }

    Statistics of(PeriodSize size, StatisticsFilter typed, Beside beside) throws SQLException {
        Period period = size.period();
        Map<Long, CodeAndName> agencies = new HashMap<>();
        database.each(
                "select id, code, name from agency",
                row -> agencies.put(row.getLong(1), new CodeAndName(row.getString(2), row.getString(3))));
        CheckedFilter filter =
                CheckedFilter.of(typed, agencies, typed.type().isEmpty() ? List.of() : size.types(database), manual);
        CountedRows rows = new CountedRows(size, filter, manual, database);

        List<LocalDate> steps = steps(period);
        Tallies tallies = new Tallies(manual);
        List<Instant> starts = steps.stream()
                .map(day -> day.atStartOfDay(clock.getZone()).toInstant())
                .toList();
        CompletableFuture<?> incidents = beside.start(connection ->
                new TimeQueries(rows, connection).countIncidents(filter.agency() != null, starts, tallies));
        int[] byHour = new int[24];
        int[] samples = {0};
        List<Reports> reports;
        List<Overrides> overrides;
        try {
            new TimeQueries(rows, database).countUnits(period.from(), period.until(), clock.instant(), tallies);
            database.each(
                    BY_HOUR.formatted(
                            database.micros(SqlText.time(Instant.EPOCH), "i.opened_at"),
                            offset(size),
                            rows.incidents()),
                    row -> {
                        byHour[row.getInt(1)] = row.getInt(2);
                        samples[0] += row.getInt(3);
                    });
            reports = new ReportCounts(rows, database).in(period, history);
            overrides = new OverrideCounts(rows, size.idRange(), database).by(history);
        } finally {
            await(incidents);
        }

        Group all = tallies.all;
        List<Breakdown> byType = byType(tallies);
        return new Statistics(
                all.incidents(),
                samples[0],
                byType.stream()
                        .filter(it -> it.incidents() > 0)
                        .map(it -> new TypeCount(it.code(), it.incidents()))
                        .toList(),
                IntStream.of(byHour).boxed().toList(),
                processing(tallies, steps),
                reports,
                overrides,
                filter.inCodes(agencies),
                all.responses(),
                hours(all),
                times(TURNOUT, all.turnout),
                times(TRAVEL, all.travel),
                times(RESPONSE, all.response),
                byAgency(tallies, agencies),
                byType,
                byPriority(tallies));
    }

    private static void await(CompletableFuture<?> reading) {
        try {
            reading.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : e;
        }
    }

    private List<LocalDate> steps(Period period) {
        LocalDate first = period.firstDay(clock.getZone());
        long days = DAYS.between(first, period.lastDay(clock.getZone())) + 1;
        long stride = (days + MOST_STEPS - 1) / MOST_STEPS;
        return Stream.iterate(first, day -> day.plusDays(stride))
                .limit((days + stride - 1) / stride)
                .toList();
    }

    /** The centre's offset from UTC at each opening, by Java's rules, since each database has zones of its own. */
    private String offset(PeriodSize size) {
        ZoneRules zone = clock.getZone().getRules();
        List<Instant> changes = Stream.iterate(
                        size.firstOpened(),
                        at -> !at.isAfter(size.lastOpened()),
                        at -> Optional.ofNullable(zone.nextTransition(at))
                                .map(ZoneOffsetTransition::getInstant)
                                .orElse(Instant.MAX))
                .toList();
        return SqlText.byTime(
                "i.opened_at",
                changes,
                changes.stream().map(at -> zone.getOffset(at).getTotalSeconds()).toList());
    }

    private Processing processing(Tallies tallies, List<LocalDate> steps) {
        int target = targets.applyAsInt(PROCESSING);
        Histogram all = tallies.processing;
        return new Processing(
                target,
                all.timed(),
                all.untimed(),
                all.within(target),
                all.percentile(90),
                IntStream.range(0, steps.size())
                        .mapToObj(n -> {
                            Histogram step = requireNonNullElse(tallies.processingByStep.get(n), new Histogram());
                            return new Step(steps.get(n), step.timed(), step.percentile(90));
                        })
                        .toList(),
                all.percentile(50));
    }

    private List<Breakdown> byAgency(Tallies tallies, Map<Long, CodeAndName> agencies) {
        return tallies.byAgency.entrySet().stream()
                .map(it -> {
                    CodeAndName agency = agencies.getOrDefault(it.getKey(), new CodeAndName("", "Visiting units"));
                    return breakdown(agency.code(), agency.name(), it.getValue());
                })
                .sorted(comparing((Breakdown it) -> it.code().isEmpty()).thenComparing(Breakdown::code))
                .toList();
    }

    private List<Breakdown> byType(Tallies tallies) {
        EventCatalogue types = EventCatalogue.of(manual);
        return tallies.byType.entrySet().stream()
                .map(it -> breakdown(
                        it.getKey(),
                        types.find(it.getKey()).map(EventType::name).orElse(""),
                        it.getValue()))
                .sorted(comparingInt(it -> -it.incidents()))
                .toList();
    }

    private List<Breakdown> byPriority(Tallies tallies) {
        return tallies.byPriority.entrySet().stream()
                .map(it -> breakdown(
                        it.getKey().toString(),
                        Priorities.of(manual).all().stream()
                                .filter(priority -> priority.level() == it.getKey())
                                .map(Priority::name)
                                .findFirst()
                                .orElse(""),
                        it.getValue()))
                .toList();
    }

    private Breakdown breakdown(String code, String name, Group group) {
        return new Breakdown(
                code,
                name,
                group.incidents(),
                group.responses(),
                hours(group),
                times(TURNOUT, group.turnout),
                times(TRAVEL, group.travel),
                times(RESPONSE, group.response));
    }

    private Times times(ResponseInterval interval, Histogram times) {
        int target = targets.applyAsInt(interval);
        return new Times(
                times.percentile(50),
                times.percentile(90),
                times.timed(),
                times.untimed(),
                target,
                times.within(target));
    }

    private static double hours(Group group) {
        return Math.round(group.unitMillis / 3600.0) / 1000.0;
    }
}
