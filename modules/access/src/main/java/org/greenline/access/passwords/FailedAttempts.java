package org.greenline.access.passwords;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.access.Attempt;
import org.greenline.access.Secrets;
import org.greenline.access.passwords.SignInThrottle.Source;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.FailedSignIn;
import org.greenline.schema.access.KnownBrowser;

/** What the throttle remembers, in the database so that every node counts the same failures. */
@ApplicationScoped
@Transactional
public class FailedAttempts {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    Source sourceOf(Attempt attempt) {
        String browser = Secrets.digest(attempt.browser());
        boolean known = entities.createQuery(
                        "select b.account.username from KnownBrowser b where b.digest = :digest", String.class)
                .setParameter("digest", browser)
                .getResultList()
                .contains(attempt.username());
        return new Source(Secrets.digest(attempt.username()), attempt.address(), known ? browser : "");
    }

    Duration waitFor(Source source) {
        Instant now = clock.instant();
        List<FailedSignIn> recent = entities.createQuery("""
                        select f from FailedSignIn f
                        where (f.nameDigest = :name or f.address = :address) and f.failedAt > :since""", FailedSignIn.class)
                .setParameter("name", source.name())
                .setParameter("address", source.address())
                .setParameter("since", now.minus(SignInThrottle.MEMORY))
                .getResultList();
        return SignInThrottle.waitFor(source, recent, now);
    }

    void note(Source source) {
        entities.persist(new FailedSignIn(source.name(), source.address(), source.browser(), clock.instant()));
    }

    /** The right password clears its owner's slips, and nobody else's guesses. */
    void forgive(Source source) {
        entities.createQuery(
                        "delete from FailedSignIn where nameDigest = :name and address = :address and browser = :browser")
                .setParameter("name", source.name())
                .setParameter("address", source.address())
                .setParameter("browser", source.browser())
                .executeUpdate();
    }

    public void forgive(String username) {
        entities.createQuery("delete from FailedSignIn where nameDigest = :name")
                .setParameter("name", Secrets.digest(username))
                .executeUpdate();
    }

    public void recognise(Account account, String browser) {
        String digest = Secrets.digest(browser);
        entities.createQuery("delete from KnownBrowser where account = :account and digest = :digest")
                .setParameter("account", account)
                .setParameter("digest", digest)
                .executeUpdate();
        entities.persist(new KnownBrowser(account, digest, clock.instant()));
    }
}
