package org.greenline.review.statistics;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.review.Period;
import org.greenline.schema.incidents.LogKind;

/** Reads the timelines of a period's incidents. One that was merged counts only as part of the one that remains. */
@ApplicationScoped
class Timelines {
    /** A report is due from the first arrival, as corrected, unless a change of type started the clock again. */
    private static final String ROWS = """
            select i.eventType, i.sample, i.openedAt,
              (select c.answeredAt from IncidentCall c
                where c.id = (select min(o.id) from IncidentCall o where o.incidentId = i.id)),
              (select min(a.dispatchedAt) from Assignment a where a.incidentId = i.id),
              case when exists (select 1 from LogEntry e where e.incidentId = i.id and e.kind = :retyped
                  and e.loggedAt = i.reportClock) then i.reportClock
                else coalesce((select min(a.onSceneAt) from Assignment a where a.incidentId = i.id), i.reportClock) end,
              (select min(r.reportedAt) from ReportOnConditions r where r.incidentId = i.id and not r.struck),
              i.id as id, i.mergedInto as mergedInto
            from Incident i where\s""";

    private static final String REMAINING =
            ROWS + "i.mergedInto is null and i.openedAt >= :from and i.openedAt < :until";
    private static final String MERGED = ROWS + "i.mergedInto is not null and i.closedAt >= :from";

    @PersistenceContext
    EntityManager em;

    List<Timeline> in(Period period) {
        Map<Long, List<Tuple>> merged = rows(MERGED, period).getResultList().stream()
                .collect(groupingBy(row -> row.get("mergedInto", Long.class)));
        return rows(REMAINING, period).setParameter("until", period.until()).getResultList().stream()
                .map(row -> timeline(row, merged))
                .toList();
    }

    private TypedQuery<Tuple> rows(String query, Period period) {
        return em.createQuery(query, Tuple.class)
                .setParameter("retyped", LogKind.TYPE)
                .setParameter("from", period.from());
    }

    private static Timeline timeline(Tuple row, Map<Long, List<Tuple>> merged) {
        Timeline own = new Timeline(
                row.get(0, String.class),
                row.get(1, Boolean.class),
                row.get(2, Instant.class),
                row.get(3, Instant.class),
                row.get(4, Instant.class),
                row.get(5, Instant.class),
                row.get(6, Instant.class));
        return merged.getOrDefault(row.get("id", Long.class), List.of()).stream()
                .map(other -> timeline(other, merged))
                .reduce(own, Timeline::with);
    }
}
