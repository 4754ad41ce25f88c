package org.greenline.access.sessions;

import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import org.greenline.access.SignInLifetimes;
import org.greenline.access.passwords.SignInThrottle;

/** Deletes what has run out. Any number of nodes may do so at once. */
@Singleton
public class ExpiredRowCleanup {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    @Schedule(hour = "*", minute = "17", persistent = false)
    void deleteExpired() {
        delete("delete from ConsoleSession where startedAt < :limit", SignInLifetimes.SESSION);
        delete("delete from KnownBrowser where signedInAt < :limit", SignInLifetimes.KNOWN_BROWSER);
        delete("delete from FailedSignIn where failedAt < :limit", SignInThrottle.MEMORY);
        delete("delete from Receipt where receivedAt < :limit", SignInLifetimes.RECEIPT);
    }

    private void delete(String statement, Duration age) {
        entities.createQuery(statement)
                .setParameter("limit", clock.instant().minus(age))
                .executeUpdate();
    }
}
