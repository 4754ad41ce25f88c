package org.greenline.access.audit;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.ApiToken;

/** How accounts and their tokens read in the audit trail. */
@ApplicationScoped
public class AccountsAudit implements AuditedArea {

    @Override
    public String name() {
        return "Accounts";
    }

    @Override
    public List<AuditedEntity> subjects() {
        return List.of(
                AuditedEntity.of(Account.class, AccountsAudit::account),
                AuditedEntity.of(ApiToken.class, AccountsAudit::token));
    }

    /** What an admin can edit. */
    public static Facts profile(Account account) {
        return new Facts("Account " + account.username())
                .with("Name", account.displayName())
                .with(
                        "Roles",
                        String.join(", ", account.roles().stream().sorted().toList()))
                .with("Title", account.title())
                .with("Agency", account.agencyCode())
                .with("Enabled", account.enabled());
    }

    private static Facts account(Account account) {
        return profile(account)
                .with(
                        "Password",
                        switch (account.passwordOrigin()) {
                            case NONE -> "None";
                            case START -> "One-time, printed at start-up";
                            case RESET -> "One-time, from an admin";
                            case DEMO -> "The sample accounts'";
                            case CHOSEN -> "Chosen by its owner";
                        });
    }

    private static Facts token(ApiToken token) {
        return new Facts("API token of " + token.account().username() + ": " + token.name())
                .with("Issued by", token.issuedBy())
                .with("Revoked", token.revokedAt() != null);
    }
}
