package org.greenline.access;

import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;

/** Deletes what has run out. Any number of nodes may do so at once. */
@Singleton
public class Housekeeping {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    @Schedule(hour = "*", minute = "17", persistent = false)
    void sweep() {
        delete("delete from ConsoleSession where startedAt < :limit", Lifetimes.SESSION);
        delete("delete from KnownBrowser where signedInAt < :limit", Lifetimes.KNOWN_BROWSER);
        delete("delete from FailedSignIn where failedAt < :limit", Throttle.MEMORY);
        delete("delete from Receipt where receivedAt < :limit", Lifetimes.RECEIPT);
    }

    private void delete(String statement, Duration age) {
        entities.createQuery(statement)
                .setParameter("limit", clock.instant().minus(age))
                .executeUpdate();
    }
}
