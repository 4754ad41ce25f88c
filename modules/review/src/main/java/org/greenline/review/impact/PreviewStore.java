package org.greenline.review.impact;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.ProposedChange;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.Period;
import org.greenline.schema.review.ImpactPreview;
import org.greenline.schema.review.ImpactPreview.State;

/** The stored runs. Each step is a short transaction of its own. */
@ApplicationScoped
@Transactional
class PreviewStore {
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);
    private static final String UNIQUE_VIOLATION = "23505";

    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    long begin(long draft, ProposedChange change, Period period, int total, String by) {
        endAbandoned();
        ImpactPreview run = new ImpactPreview(
                draft,
                change.drafts().stream().collect(toMap(Draft::id, it -> Preview.hashOf(it.edition()))),
                Preview.hashOf(change),
                period.from(),
                period.until(),
                total,
                by,
                clock.instant());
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

    void end(long id, State end) {
        lock(id).ifPresent(run -> run.end(end, "", clock.instant()));
    }

    /** Earlier runs that can no longer be shown give up their lists of calls. */
    void finish(long id, Impact impact, List<List<Long>> incidents) {
        lock(id).filter(ImpactPreview::running).ifPresent(run -> {
            run.end(State.DONE, DataFormat.JSON.writeValueAsString(impact), clock.instant());
            run.listIncidents(
                    incidents.stream().map(DataFormat.JSON::writeValueAsString).toList());
            em
                    .createQuery("""
                            select p from ImpactPreview p
                            where p.id < :id and p.revisionId in :drafts and p.incidents is not empty""", ImpactPreview.class)
                    .setParameter("id", id)
                    .setParameter("drafts", run.rulesHashes().keySet())
                    .getResultList()
                    .stream()
                    .filter(earlier -> earlier.rulesHashes().keySet().stream()
                            .noneMatch(revision -> lastDone(revision).equals(Optional.of(earlier))))
                    .forEach(earlier -> earlier.listIncidents(List.of()));
        });
    }

    Optional<ImpactPreview> latest(long revision) {
        endAbandoned();
        return newest(
                "select p from ImpactPreview p join p.rulesHashes h where key(h) = :id order by p.id desc", revision);
    }

    /** Once the revision is approved, this is the one that its last approver could see. */
    Optional<ImpactPreview> lastDone(long revision) {
        return newest("""
                select p from ImpactPreview p join p.rulesHashes h, Revision r
                where key(h) = :id and r.id = :id and p.state = DONE
                  and (r.approvedAt is null or p.endedAt <= r.approvedAt)
                order by p.id desc""", revision);
    }

    private void endAbandoned() {
        em.createQuery("select p.id from ImpactPreview p where p.running = true and p.advancedAt < :limit", Long.class)
                .setParameter("limit", clock.instant().minus(LONGEST_SILENCE))
                .getResultList()
                .forEach(id -> end(id, State.FAILED));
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
