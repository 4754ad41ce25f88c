package org.greenline.eventtypes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Instant;

/**
 * Whether it is fire season, which is declared and never computed. Read from the log each time, so every node agrees.
 * Has no role check: the boundary that calls it has made one.
 */
@ApplicationScoped
public class FireSeason {
    @PersistenceContext
    EntityManager entities;

    public boolean declared() {
        return latest(
                entities.createQuery("select e.declared from FireSeasonEntry e order by e.turn desc", Boolean.class));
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
