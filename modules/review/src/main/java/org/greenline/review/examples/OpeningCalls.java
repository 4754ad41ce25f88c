package org.greenline.review.examples;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.Period;
import tools.jackson.core.type.TypeReference;

/** Reads the calls that opened incidents, newest first. A call with no words, or with struck ones, is left out. */
@ApplicationScoped
class OpeningCalls {
    private static final TypeReference<Map<String, String>> ANSWERS = new TypeReference<>() {};
    private static final String COLUMNS =
            "select i.id, i.openedAt, c.narrative, c.locationText, c.answers, c.fireSeason, c.advisedType, e.wording,"
                    + " c.callerName ";

    /** Only the log has the type at the outset: the incident's may have changed since. */
    private static final String CALLS = """
            from Incident i join IncidentCall c on c.incidentId = i.id join LogEntry e on e.incidentId = i.id
            where e.kind = OPENED and e.wording like 'Opened as % at %' and not c.struck and c.narrative <> ''
              and c.id = (select min(o.id) from IncidentCall o where o.incidentId = i.id)
            """;

    private static final String FOLLOWED = " and locate(concat('Opened as ', c.advisedType, ' at '), e.wording) = 1";
    private static final String OVERRIDDEN =
            " and (c.advisedType is null or locate(concat('Opened as ', c.advisedType, ' at '), e.wording) <> 1)";
    private static final String IN_PERIOD = " and i.openedAt >= :from and i.openedAt < :until";
    private static final String NEWEST = " order by i.openedAt desc, i.id desc";

    @PersistenceContext
    EntityManager entities;

    List<OpeningCall> overridden(Period period, int most) {
        return read(
                in(period, COLUMNS + CALLS + OVERRIDDEN + IN_PERIOD + NEWEST).setMaxResults(most));
    }

    List<OpeningCall> followed(Period period, int most) {
        return read(in(period, COLUMNS + CALLS + FOLLOWED + IN_PERIOD + NEWEST).setMaxResults(most));
    }

    Optional<OpeningCall> overridden(long incident) {
        return read(entities.createQuery(COLUMNS + CALLS + OVERRIDDEN + " and i.id = :id", Tuple.class)
                        .setParameter("id", incident))
                .stream()
                .findFirst();
    }

    /** How many calls each type was advised for. The empty code counts those with no advice. */
    Map<String, Long> countByAdvice(Period period) {
        return in(period, "select c.advisedType, count(*) " + CALLS + IN_PERIOD + " group by c.advisedType")
                .getResultList()
                .stream()
                .collect(toMap(row -> requireNonNullElse(row.get(0, String.class), ""), row -> row.get(1, Long.class)));
    }

    private TypedQuery<Tuple> in(Period period, String query) {
        return entities.createQuery(query, Tuple.class)
                .setParameter("from", period.from())
                .setParameter("until", period.until());
    }

    private static List<OpeningCall> read(TypedQuery<Tuple> query) {
        return query.getResultList().stream()
                .map(row -> new OpeningCall(
                        row.get(0, Long.class),
                        row.get(1, Instant.class),
                        row.get(2, String.class),
                        row.get(3, String.class),
                        row.get(8, String.class),
                        DataFormat.JSON.readValue(row.get(4, String.class), ANSWERS),
                        row.get(5, Boolean.class),
                        requireNonNullElse(row.get(6, String.class), ""),
                        row.get(7, String.class).replaceFirst("(?s)^Opened as (.*?) at .*", "$1")))
                .toList();
    }
}
