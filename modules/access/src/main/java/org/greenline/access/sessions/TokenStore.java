package org.greenline.access.sessions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.greenline.access.Identity;
import org.greenline.access.Secrets;
import org.greenline.access.SignInLifetimes;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.ApiToken;

/** Issues API tokens and recognises them. */
@ApplicationScoped
@Transactional
public class TokenStore {
    /** Lets a person, or a scanner of leaked secrets, tell what the token is for. */
    private static final String PREFIX = "gl_";

    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    public String issue(Account account, String name, String issuedBy) {
        String token = PREFIX + Secrets.token();
        entities.persist(new ApiToken(account, name, Secrets.digest(token), issuedBy, clock.instant()));
        return token;
    }

    public Optional<Identity> identify(String token) {
        Instant now = clock.instant();
        Optional<ApiToken> found =
                entities
                        .createQuery("""
                        select t from ApiToken t join fetch t.account a left join fetch a.roles
                        where t.digest = :digest and t.revokedAt is null and a.enabled = true""", ApiToken.class)
                        .setParameter("digest", Secrets.digest(token))
                        .getResultList()
                        .stream()
                        .findFirst();
        if (found.isPresent() && SignInLifetimes.useIsWorthNoting(found.get().lastUsedAt(), now)) {
            // Writing the whole row back could undo a revocation made meanwhile.
            entities.createQuery("update ApiToken set lastUsedAt = :now where id = :id")
                    .setParameter("now", now)
                    .setParameter("id", found.get().id())
                    .executeUpdate();
        }
        return found.map(held -> Identity.of(held.account()));
    }

    public void revoke(String token) {
        entities.createQuery("from ApiToken where digest = :digest", ApiToken.class)
                .setParameter("digest", Secrets.digest(token))
                .getResultList()
                .forEach(held -> held.revoke(clock.instant()));
    }

    /** One by one, since the audit trail does not see a bulk update. */
    public void revokeAll(Account account) {
        entities.createQuery("from ApiToken where account = :account and revokedAt is null", ApiToken.class)
                .setParameter("account", account)
                .getResultList()
                .forEach(held -> held.revoke(clock.instant()));
    }
}
