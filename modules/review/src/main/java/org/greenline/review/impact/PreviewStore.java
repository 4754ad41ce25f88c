package org.greenline.review.impact;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.Period;
import org.greenline.schema.review.ImpactPreview;
import org.greenline.schema.review.ImpactPreview.State;
import tools.jackson.core.type.TypeReference;

/** The stored runs, and the calls that they read. Each step is a short transaction of its own. */
@ApplicationScoped
@Transactional
class PreviewStore {
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);
    private static final String UNIQUE_VIOLATION = "23505";
    private static final TypeReference<Map<String, String>> ANSWERS = new TypeReference<>() {};

    private static final String CALLS = """
            select i.id, c.narrative, c.answers, c.fireSeason, i.openedAt, c.advisedType, i.eventType, i.scene.agency
            from Incident i join IncidentCall c on c.incidentId = i.id
            where i.id between :first and :last and i.openedAt >= :from and i.openedAt < :until
              and not c.struck and c.id = (select min(o.id) from IncidentCall o where o.incidentId = i.id)
            order by i.id desc""";

    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    /** The numbers of the period's incidents, newest first. */
    List<Long> incidents(Period period) {
        return em.createQuery(
                        "select i.id from Incident i where i.openedAt >= :from and i.openedAt < :until"
                                + " order by i.id desc",
                        Long.class)
                .setParameter("from", period.from())
                .setParameter("until", period.until())
                .getResultList();
    }

    List<RecordedCall> calls(Period period, long first, long last, ManualHistory history) {
        return em
                .createQuery(CALLS, Tuple.class)
                .setParameter("first", first)
                .setParameter("last", last)
                .setParameter("from", period.from())
                .setParameter("until", period.until())
                .getResultList()
                .stream()
                .map(row -> new RecordedCall(
                        row.get(0, Long.class),
                        row.get(1, String.class),
                        DataFormat.JSON.readValue(row.get(2, String.class), ANSWERS),
                        row.get(3, Boolean.class),
                        history.asOf(row.get(4, Instant.class)),
                        row.get(5) == null ? null : new EventCode(row.get(5, String.class)),
                        new EventCode(row.get(6, String.class)),
                        row.get(7, String.class)))
                .toList();
    }

    long begin(Draft draft, Period period, int total, String by) {
        endAbandoned();
        ImpactPreview run = new ImpactPreview(
                draft.id(), Preview.hashOf(draft.edition()), period.from(), period.until(), total, by, clock.instant());
        try {
            em.persist(run);
        } catch (PersistenceException e) {
            if (e.getCause() instanceof SQLException cause && UNIQUE_VIOLATION.equals(cause.getSQLState())) {
                throw new Conflict("Another preview is running. One runs at a time, so that dispatch is not slowed.");
            }
            throw e;
        }
        return run.id();
    }

    /** Returns whether to go on: the run may have been cancelled, or its draft discarded. */
    boolean advance(long id, int calls) {
        Optional<ImpactPreview> run = lock(id).filter(ImpactPreview::running);
        run.ifPresent(it -> it.advance(calls, clock.instant()));
        return run.isPresent();
    }

    void end(long id, State end, String summary) {
        lock(id).ifPresent(run -> run.end(end, summary, clock.instant()));
    }

    Optional<ImpactPreview> latest(long revision) {
        endAbandoned();
        return newest("select p from ImpactPreview p where p.revisionId = :id order by p.id desc", revision);
    }

    /** Once the revision is approved, this is the one that its last approver could see. */
    Optional<ImpactPreview> lastDone(long revision) {
        return newest("""
                select p from ImpactPreview p join Revision r on r.id = p.revisionId
                where r.id = :id and p.state = DONE and (r.approvedAt is null or p.endedAt <= r.approvedAt)
                order by p.id desc""", revision);
    }

    private void endAbandoned() {
        em.createQuery("select p.id from ImpactPreview p where p.running = true and p.advancedAt < :limit", Long.class)
                .setParameter("limit", clock.instant().minus(LONGEST_SILENCE))
                .getResultList()
                .forEach(id -> end(id, State.FAILED, ""));
        em.flush();
    }

    private Optional<ImpactPreview> newest(String query, long revision) {
        return em
                .createQuery(query, ImpactPreview.class)
                .setParameter("id", revision)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }

    private Optional<ImpactPreview> lock(long id) {
        return Optional.ofNullable(em.find(ImpactPreview.class, id, LockModeType.PESSIMISTIC_WRITE));
    }
}
