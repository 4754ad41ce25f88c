package org.greenline.eventtypes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import org.greenline.continuity.StampedCache;
import org.greenline.continuity.Stamps;
import org.greenline.schema.continuity.Stamp.Subject;

/**
 * Whether it is fire season, which is declared and never computed. Read from the log, so every node agrees.
 * Has no role check: the boundary that calls it has made one.
 */
@ApplicationScoped
public class FireSeason {
    private final StampedCache<Boolean> declared = new StampedCache<>();

    @PersistenceContext
    EntityManager entities;

    @Inject
    Stamps stamps;

    public boolean declared() {
        return declared.get(
                stamps.of(Subject.SEASON),
                () -> latest(entities.createQuery(
                        "select e.declared from FireSeasonEntry e order by e.turn desc", Boolean.class)));
    }

    public boolean declaredAt(Instant instant) {
        return latest(entities.createQuery(
                        "select e.declared from FireSeasonEntry e where e.loggedAt <= :instant order by e.turn desc",
                        Boolean.class)
                .setParameter("instant", instant));
    }

    private static boolean latest(TypedQuery<Boolean> newestFirst) {
        return newestFirst.setMaxResults(1).getResultList().contains(true);
    }
}
