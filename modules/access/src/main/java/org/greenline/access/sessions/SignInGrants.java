package org.greenline.access.sessions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.greenline.access.SignInRefused;
import org.greenline.access.accounts.AccountStore;
import org.greenline.access.passwords.FailedAttempts;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.PasswordOrigin;

/** Grants what a verified password has earned, unless the account changed during the slow check of that password. */
@ApplicationScoped
@Transactional
public class SignInGrants {
    @Inject
    AccountStore accounts;

    @Inject
    SessionStore sessions;

    @Inject
    TokenStore tokens;

    @Inject
    FailedAttempts failures;

    public String grantSession(Account verified, String browser) {
        Account account = unchanged(verified);
        if (!browser.isEmpty()) {
            failures.recognise(account, browser);
        }
        return sessions.open(account);
    }

    public String grantToken(Account verified, String tokenName) {
        return tokens.issue(unchanged(verified), tokenName, verified.username());
    }

    public String withNewPassword(Account verified, String hash) {
        Account account = unchanged(verified);
        account.replacePassword(hash, PasswordOrigin.CHOSEN);
        sessions.endAll(account);
        return sessions.open(account);
    }

    private Account unchanged(Account verified) {
        Account account = accounts.lock(verified.username());
        if (!account.enabled() || !account.passwordHash().equals(verified.passwordHash())) {
            throw SignInRefused.wrong();
        }
        return account;
    }
}
