package org.greenline.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.greenline.access.accounts.AccountStore;
import org.greenline.access.sessions.TokenStore;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.ApiToken;
import org.jspecify.annotations.Nullable;

/** Lists, issues and revokes API tokens, for admins. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ApiTokens {
    @PersistenceContext
    EntityManager entities;

    @Inject
    AccountStore accounts;

    @Inject
    TokenStore tokens;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    /** All that is kept of a token. */
    public record Entry(
            long id,
            String name,
            String username,
            String issuedBy,
            Instant issuedAt,
            @Nullable Instant lastUsedAt,
            @Nullable Instant revokedAt)
            implements Serializable {}

    /** Those that still work come first, the newest at the top. */
    public List<Entry> all() {
        return entities
                .createQuery(
                        "select t from ApiToken t join fetch t.account order by t.revokedAt desc nulls first, t.id desc",
                        ApiToken.class)
                .getResultList()
                .stream()
                .map(token -> new Entry(
                        token.id(),
                        token.name(),
                        token.account().username(),
                        token.issuedBy(),
                        token.issuedAt(),
                        token.lastUsedAt(),
                        token.revokedAt()))
                .toList();
    }

    /** Returns the token, which cannot be had again. */
    public String issue(String username, String name) {
        String purpose = TypedText.required("name", "Name", name, 80);
        Account account = accounts.find(username)
                .filter(Account::enabled)
                .orElseThrow(() -> new BadInput("account", "Choose an enabled account."));
        return tokens.issue(account, purpose, caller.name());
    }

    public void revoke(long id) {
        ApiToken token = entities.find(ApiToken.class, id);
        if (token == null) {
            throw new NotFound("There is no such token.");
        }
        token.revoke(clock.instant());
    }
}
