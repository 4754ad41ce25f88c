package org.greenline.review.impact;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.greenline.allcall.AllCallHistory;
import org.greenline.allcall.PastAllCall;
import org.greenline.escalation.PastRequest;
import org.greenline.guidelines.ManualHistory;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.Period;
import org.greenline.review.impact.Impact.Change;
import org.greenline.review.impact.RecordedCall.Retyping;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.incidents.LogKind;
import tools.jackson.core.type.TypeReference;

/** Reads past incidents for a preview, in a few queries for each thousand, and locks none. */
@ApplicationScoped
@Transactional
class RecordedCalls {
    private static final TypeReference<Map<String, String>> ANSWERS = new TypeReference<>() {};

    private static final String FIRST_CALLS = """
            from Incident i join IncidentCall c on c.incidentId = i.id
            where c.id = (select min(o.id) from IncidentCall o where o.incidentId = i.id)
            """;

    private static final String CALLS = """
            select i.id as id, i.openedAt as openedAt, i.eventType as lastType, i.scene.agency as agency,
                c.narrative as narrative, c.answers as answers, c.fireSeason as fireSeason,
                c.advisedType as advised, c.struck as struck
            """ + FIRST_CALLS
            + "and i.id between :first and :last and i.openedAt >= :from and i.openedAt < :until"
            + " and i.mergedInto is null order by i.id desc";
    private static final String RETYPINGS = """
            select incidentId, loggedAt, wording from LogEntry
            where incidentId between :first and :last and kind = :kind order by incidentId, id""";

    private static final String REQUESTS = "from ResourceRequest where incidentId between :first and :last order by id";

    @PersistenceContext
    EntityManager em;

    @Inject
    AllCallHistory allCalls;

    /** The numbers of the period's incidents, newest first. One that was merged is left to the one that remains. */
    List<Long> incidents(Period period) {
        return em.createQuery(
                        "select i.id from Incident i where i.openedAt >= :from and i.openedAt < :until"
                                + " and i.mergedInto is null order by i.id desc",
                        Long.class)
                .setParameter("from", period.from())
                .setParameter("until", period.until())
                .getResultList();
    }

    List<RecordedCall> between(long first, long last, Period period, ManualHistory history) {
        List<Tuple> calls = query(CALLS, Tuple.class, first, last)
                .setParameter("from", period.from())
                .setParameter("until", period.until())
                .getResultList();
        Map<Long, List<Retyping>> retypings =
                query(RETYPINGS, Tuple.class, first, last).setParameter("kind", LogKind.TYPE).getResultList().stream()
                        .collect(groupingBy(
                                row -> row.get(0, Long.class),
                                mapping(
                                        row -> Retyping.logged(row.get(1, Instant.class), row.get(2, String.class)),
                                        toList())));
        Map<Long, List<PastRequest>> requests = query(REQUESTS, ResourceRequest.class, first, last)
                .setHint("org.hibernate.readOnly", true)
                .getResultList()
                .stream()
                .collect(groupingBy(
                        ResourceRequest::incidentId,
                        mapping(row -> PastRequest.of(row, history.asOf(row.requestedAt())), toList())));
        Map<Long, List<PastAllCall>> sent = allCalls.between(first, last, history).stream()
                .collect(groupingBy(it -> it.call().incidentId()));
        return calls.stream()
                .map(row -> {
                    long id = row.get("id", Long.class);
                    boolean struck = row.get("struck", Boolean.class);
                    String advised = row.get("advised", String.class);
                    List<Retyping> changes = retypings.getOrDefault(id, List.of());
                    return new RecordedCall(
                            id,
                            struck ? "" : row.get("narrative", String.class),
                            struck ? Map.of() : DataFormat.JSON.readValue(row.get("answers", String.class), ANSWERS),
                            row.get("fireSeason", Boolean.class),
                            history.asOf(row.get("openedAt", Instant.class)),
                            struck || advised == null ? null : new EventCode(advised),
                            changes.isEmpty()
                                    ? new EventCode(row.get("lastType", String.class))
                                    : changes.get(0).from(),
                            changes,
                            row.get("agency", String.class),
                            requests.getOrDefault(id, List.of()),
                            sent.getOrDefault(id, List.of()));
                })
                .toList();
    }

    /** Newest first, with the callers' words as they stand now. */
    List<AffectedCalls.Row> describe(List<Long> incidents, LongFunction<List<Change>> changes) {
        return em
                .createQuery(
                        "select i.id, i.openedAt, c.narrative, c.struck " + FIRST_CALLS
                                + "and i.id in :ids order by i.id desc",
                        Tuple.class)
                .setParameter("ids", incidents)
                .getResultList()
                .stream()
                .map(row -> new AffectedCalls.Row(
                        row.get(0, Long.class),
                        row.get(1, Instant.class),
                        row.get(3, Boolean.class) ? "" : ChangeCounts.excerpt(row.get(2, String.class)),
                        changes.apply(row.get(0, Long.class))))
                .toList();
    }

    private <T> TypedQuery<T> query(String query, Class<T> type, long first, long last) {
        return em.createQuery(query, type).setParameter("first", first).setParameter("last", last);
    }
}
