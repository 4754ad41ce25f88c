package org.greenline.review.statistics;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.ManualHistory;
import org.greenline.review.Period;
import org.greenline.review.statistics.Statistics.Overrides;

/** Counts incidents by the clause that advised on them. A clause's revisions count together, by its key. */
@ApplicationScoped
class OverrideCounts {
    record Count(String document, String key, Integer revision, Long incidents) {
        List<String> clause() {
            return List.of(document, key);
        }
    }

    private static final String BY_CLAUSE = """
            select %1$s.citeDocument, %1$s.citeKey, max(%1$s.citeRevision), count(distinct i.id)
            from Incident i join %2$s x on x.incidentId = i.id
            where i.openedAt >= :from and i.openedAt < :until and i.mergedInto is null
              and %1$s.citeKey is not null and %3$s
            group by %1$s.citeDocument, %1$s.citeKey""";

    private static final String OVERRIDDEN = BY_CLAUSE.formatted("x.clause", "LogEntry", "x.kind = OVERRIDE");
    private static final String UNITS_ADVISED =
            BY_CLAUSE.formatted("x.clause", "LogEntry", "x.kind in (DISPATCH, OVERRIDE)");
    private static final String TYPE_ADVISED = BY_CLAUSE.formatted(
            "x.advisedBy", "IncidentCall", "x.id = (select min(o.id) from IncidentCall o where o.incidentId = i.id)");

    @PersistenceContext
    EntityManager em;

    List<Overrides> in(Period period, ManualHistory manual) {
        // An overridden type is in both counts, so the larger is taken rather than the sum.
        Map<List<String>, Long> advised = Stream.concat(count(UNITS_ADVISED, period), count(TYPE_ADVISED, period))
                .collect(toMap(Count::clause, Count::incidents, Math::max));
        return count(OVERRIDDEN, period)
                .flatMap(it -> overrides(it, advised.getOrDefault(it.clause(), it.incidents()), manual).stream())
                .sorted(comparingLong((Overrides it) -> -it.overridden()).thenComparingLong(Overrides::advised))
                .toList();
    }

    private Stream<Count> count(String query, Period period) {
        return em
                .createQuery(query, Count.class)
                .setParameter("from", period.from())
                .setParameter("until", period.until())
                .getResultList()
                .stream();
    }

    private static Optional<Overrides> overrides(Count count, long advised, ManualHistory manual) {
        return manual.edition(count.document(), count.revision())
                .flatMap(edition -> edition.clause(count.key())
                        .map(clause ->
                                new Overrides(edition.cite(clause), clause.heading(), advised, count.incidents())));
    }
}
