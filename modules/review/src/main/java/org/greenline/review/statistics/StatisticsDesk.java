package org.greenline.review.statistics;

import static java.util.Comparator.comparing;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.APPROVER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.access.audit.Facts;
import org.greenline.access.edits.AsShown;
import org.greenline.continuity.Stamps;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.kernel.BadInput;
import org.greenline.review.Period;
import org.greenline.review.search.CodeAndName;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.review.ProcessingTarget;
import org.greenline.schema.review.ResponseInterval;
import org.hibernate.Session;

/** The service that gives a period's statistics, and keeps their targets. */
@Stateless
@RolesAllowed({STAFF, APPROVER})
public class StatisticsDesk {
    private static final int LONG_FROM = 10_000;
    private static final int LONGEST_TARGET = 3600;

    /** What a filter can name. */
    public record FilterChoices(List<CodeAndName> agencies, List<CodeAndName> types, List<CodeAndName> priorities) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    StatisticsQueue queue;

    @Inject
    SecondConnection second;

    @Resource
    ManagedExecutorService executor;

    @Inject
    ManualShelf shelf;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    @Inject
    Stamps stamps;

    public Statistics of(Period period) {
        return of(period, StatisticsFilter.NONE);
    }

    public Statistics of(Period period, StatisticsFilter filter) {
        ManualHistory manual = shelf.history();
        Map<ResponseInterval, Integer> targets = targets();
        return em.unwrap(Session.class).doReturningWork(connection -> {
            ReportingConnection database = new ReportingConnection(connection);
            StatisticsCalculator calculator =
                    new StatisticsCalculator(database, manual, clock, it -> targets.getOrDefault(it, it.usualTarget()));
            PeriodSize size = PeriodSize.of(period, database.mostIncidents(), database);
            return size.incidents() < LONG_FROM
                    ? calculator.of(size, filter)
                    : queue.inTurn(
                            () -> calculator.of(size, filter, reading -> executor.runAsync(() -> second.run(reading))));
        });
    }

    public FilterChoices choices() {
        return new FilterChoices(
                em.createQuery("select code, name from Agency order by code", CodeAndName.class)
                        .getResultList(),
                EventCatalogue.of(shelf.inForce()).all().stream()
                        .map(type -> new CodeAndName(type.code().text(), type.name()))
                        .sorted(comparing(CodeAndName::code))
                        .toList(),
                Priorities.of(shelf.inForce()).all().stream()
                        .map(it -> new CodeAndName(String.valueOf(it.level()), it.name()))
                        .toList());
    }

    /** In seconds, for every interval. */
    public Map<ResponseInterval, Integer> targets() {
        Map<ResponseInterval, Integer> targets = new EnumMap<>(ResponseInterval.class);
        Stream.of(ResponseInterval.values()).forEach(it -> targets.put(it, it.usualTarget()));
        em.createQuery("from ProcessingTarget order by id", ProcessingTarget.class)
                .getResultList()
                .forEach(it -> targets.put(it.measure(), it.seconds()));
        return targets;
    }

    /** For call processing. */
    @RolesAllowed({SUPERVISOR, ADMIN})
    public void setTarget(String typedSeconds) {
        setTargets(Map.of(ResponseInterval.PROCESSING, typedSeconds), Map.of());
    }

    /**
     * Sets all of those given, or none.
     *
     * @param shown what a form showed. A target that has been changed since is refused
     */
    @RolesAllowed({SUPERVISOR, ADMIN})
    public void setTargets(Map<ResponseInterval, String> typed, Map<ResponseInterval, Integer> shown) {
        stamps.hold(Subject.TARGET);
        targets().forEach((interval, now) -> {
            int seconds = seconds(interval, typed.getOrDefault(interval, now.toString()));
            asShown(interval, shown.getOrDefault(interval, now)).requireStill(asShown(interval, now));
            if (seconds != now) {
                em.persist(new ProcessingTarget(interval, seconds, caller.name(), clock.instant()));
            }
        });
    }

    private static int seconds(ResponseInterval interval, String typed) {
        int seconds = typed.strip().matches("\\d{1,4}") ? Integer.parseInt(typed.strip()) : 0;
        if (seconds < 1 || seconds > LONGEST_TARGET) {
            throw new BadInput(
                    interval.field(), interval.label() + ": the target is a whole number of seconds, from 1 to 3,600.");
        }
        return seconds;
    }

    private static AsShown<Integer> asShown(ResponseInterval interval, int seconds) {
        return new AsShown<>(
                seconds,
                new Facts("The target for " + interval.label().toLowerCase(Locale.ROOT)).with("Seconds", seconds));
    }
}
