package org.greenline.review.statistics;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.review.Period;
import org.greenline.review.statistics.SeededHistory.Event;
import org.greenline.review.statistics.SeededHistory.Run;
import org.greenline.review.statistics.Statistics.Breakdown;
import org.greenline.review.statistics.Statistics.Times;
import org.greenline.schema.review.ResponseInterval;

/**
 * The figures as the manual defines them, worked out one event at a time.
 *
 * @param agency null for the units of all
 */
record PlainReckoning(List<Event> events, String agency, Period period, Instant now) {

    PlainReckoning only(Predicate<Event> wanted) {
        return new PlainReckoning(events.stream().filter(wanted).toList(), agency, period, now);
    }

    PlainReckoning ofAgency(String code) {
        return new PlainReckoning(events, code, period, now);
    }

    List<Event> incidents() {
        return events.stream()
                .filter(it ->
                        !it.opened().isBefore(period.from()) && it.opened().isBefore(period.until()))
                .filter(it -> agency == null || runs(it).findAny().isPresent())
                .toList();
    }

    Breakdown breakdown(String code, String name) {
        List<Long> turnouts = incidents().stream()
                .flatMap(it -> runs(it).map(run -> isTimed(it, run) ? seconds(run.dispatched(), setOut(run)) : null))
                .toList();
        return new Breakdown(
                code,
                name,
                incidents().size(),
                turnouts.size(),
                Math.round(events.stream()
                                        .flatMap(this::runs)
                                        .mapToLong(this::millisInThePeriod)
                                        .sum()
                                / 3600.0)
                        / 1000.0,
                times(ResponseInterval.TURNOUT, turnouts),
                times(
                        ResponseInterval.TRAVEL,
                        incidents().stream()
                                .map(it -> first(it).map(PlainReckoning::travel).orElse(null))
                                .toList()),
                times(
                        ResponseInterval.RESPONSE,
                        incidents().stream()
                                .map(it -> first(it)
                                        .map(run -> seconds(it.called(), run.onScene()))
                                        .orElse(null))
                                .toList()));
    }

    Times processing() {
        return times(
                ResponseInterval.PROCESSING,
                incidents().stream()
                        .filter(it -> !it.runs().isEmpty())
                        .map(it -> seconds(
                                it.timed() ? it.called() : null,
                                earliest(it.runs().stream().map(Run::dispatched))))
                        .toList());
    }

    /** From the first arrival to the first report, of those that had an arrival. */
    Times reportDelays() {
        return times(
                ResponseInterval.RESPONSE,
                incidents().stream()
                        .filter(it -> it.runs().stream().anyMatch(run -> run.onScene() != null))
                        .map(it -> seconds(earliest(it.runs().stream().map(Run::onScene)), it.reported()))
                        .toList());
    }

    private Stream<Run> runs(Event event) {
        return event.runs().stream()
                .filter(run -> agency == null || run.agency().equals(agency));
    }

    private Optional<Run> first(Event event) {
        return runs(event)
                .filter(run -> isTimed(event, run) && run.onScene() != null && (agency == null || !run.laterAlarm()))
                .min(comparing(Run::onScene).thenComparing(PlainReckoning::travel, nullsLast(naturalOrder())));
    }

    private long millisInThePeriod(Run run) {
        long began = Math.max(run.dispatched().toEpochMilli(), period.from().toEpochMilli());
        long ended = Math.min(
                Objects.requireNonNullElse(run.released(), now).toEpochMilli(),
                period.until().toEpochMilli());
        return Math.max(0, ended - began);
    }

    private static boolean isTimed(Event event, Run run) {
        return !run.allCall() && !event.type().equals(SeededHistory.TRACKED);
    }

    private static Instant setOut(Run run) {
        Instant arrived = earliest(Stream.of(run.staged(), run.onScene()));
        boolean inOrder =
                run.enRoute() != null && (arrived == null || !run.enRoute().isAfter(arrived));
        return inOrder && !run.agency().isEmpty() ? run.enRoute() : null;
    }

    private static Long travel(Run run) {
        return seconds(setOut(run), earliest(Stream.of(run.staged(), run.onScene())));
    }

    private static Instant earliest(Stream<Instant> times) {
        return times.filter(Objects::nonNull).min(naturalOrder()).orElse(null);
    }

    private static Long seconds(Instant start, Instant end) {
        return start == null || end == null
                ? null
                : Long.valueOf(Math.max(0, (Duration.between(start, end).toMillis() + 999) / 1000));
    }

    private static Times times(ResponseInterval interval, List<Long> all) {
        List<Long> sorted = all.stream().filter(Objects::nonNull).sorted().toList();
        return new Times(
                sorted.isEmpty() ? null : sorted.get((sorted.size() + 1) / 2 - 1),
                sorted.isEmpty() ? null : sorted.get((sorted.size() * 9 + 9) / 10 - 1),
                sorted.size(),
                all.size() - sorted.size(),
                interval.usualTarget(),
                (int) sorted.stream().filter(it -> it <= interval.usualTarget()).count());
    }
}
