package org.greenline.access.sessions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.access.AccessChanged;
import org.greenline.access.Identity;
import org.greenline.access.Profile;
import org.greenline.access.Secrets;
import org.greenline.access.SignInLifetimes;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.ConsoleSession;

/** The sign-ins at consoles. */
@ApplicationScoped
@Transactional
public class SessionStore {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    @Inject
    Event<AccessChanged> changes;

    public String open(Account account) {
        String token = Secrets.token();
        entities.persist(new ConsoleSession(Secrets.digest(token), account, clock.instant()));
        return token;
    }

    public Optional<Identity> identify(String token) {
        String digest = Secrets.digest(token);
        Instant now = clock.instant();
        Optional<ConsoleSession> found =
                entities.createQuery("""
                        select s from ConsoleSession s join fetch s.account a left join fetch a.roles
                        where s.digest = :digest and a.enabled = true""", ConsoleSession.class).setParameter("digest", digest).getResultList().stream()
                        .filter(session ->
                                SignInLifetimes.isSessionValid(session.startedAt(), session.lastUsedAt(), now))
                        .findFirst();
        if (found.isPresent() && SignInLifetimes.useIsWorthNoting(found.get().lastUsedAt(), now)) {
            entities.createQuery("update ConsoleSession set lastUsedAt = :now where digest = :digest")
                    .setParameter("now", now)
                    .setParameter("digest", digest)
                    .executeUpdate();
        }
        return found.map(session -> Identity.of(session.account()));
    }

    public void end(String token) {
        String digest = Secrets.digest(token);
        entities.createQuery("select s.account.username from ConsoleSession s where s.digest = :digest", String.class)
                .setParameter("digest", digest)
                .getResultList()
                .forEach(username -> changes.fire(new AccessChanged(username)));
        entities.createQuery("delete from ConsoleSession where digest = :digest")
                .setParameter("digest", digest)
                .executeUpdate();
    }

    /** Has the account's open consoles take on its roles, if they were these before. */
    public void reviewRoles(Account account, List<String> before) {
        if (!Profile.of(account).roles().equals(before)) {
            changes.fire(new AccessChanged(account.username()));
        }
    }

    public void endAll(Account account) {
        entities.createQuery("delete from ConsoleSession where account = :account")
                .setParameter("account", account)
                .executeUpdate();
        changes.fire(new AccessChanged(account.username()));
    }
}
