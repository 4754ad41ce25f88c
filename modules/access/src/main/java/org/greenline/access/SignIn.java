package org.greenline.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Optional;
import org.greenline.access.accounts.ProviderAccounts;
import org.greenline.access.passwords.PasswordCheck;
import org.greenline.access.passwords.PasswordHashes;
import org.greenline.access.passwords.PasswordRules;
import org.greenline.access.provider.IdentityProvider;
import org.greenline.access.sessions.SessionStore;
import org.greenline.access.sessions.SignInGrants;
import org.greenline.access.sessions.TokenStore;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.schema.access.Account;
import org.jspecify.annotations.Nullable;

/**
 * Trades a password for a console session or an API token, and recognises those afterwards. Open to all, since each
 * method is handed the secret that entitles its caller.
 */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SignIn {
    @Inject
    PasswordCheck check;

    @Inject
    PasswordHashes hashes;

    @Inject
    SignInGrants grants;

    @Inject
    SessionStore sessions;

    @Inject
    TokenStore tokens;

    @Inject
    IdentityProvider provider;

    @Inject
    ProviderAccounts providerAccounts;

    /** Returns the secret of a new console session. */
    public String toConsole(Attempt attempt) {
        return grants.grantSession(check.verify(attempt), attempt.browser());
    }

    /** As {@link #toConsole}, for a browser that has come back from the identity provider with a code. */
    public String throughProvider(String secret, URI callback, String state, String code) {
        return providerAccounts.admit(provider.finish(secret, callback, state, code));
    }

    /** Returns a new API token. */
    public String toApi(Attempt attempt, @Nullable String tokenName) {
        String name = TypedText.line("name", "name", tokenName, 80);
        Account account = check.verify(attempt);
        if (account.passwordOrigin().mustBeChanged()) {
            throw SignInRefused.oneTimePassword();
        }
        return grants.grantToken(account, name.isEmpty() ? "Requested from " + attempt.address() : name);
    }

    /** Ends every console session of the account, and returns the secret of a new one. */
    public String changePassword(Attempt current, String chosen) {
        PasswordRules.check(current.username(), current.password(), chosen);
        try {
            return grants.withNewPassword(check.verify(current), hashes.hash(chosen));
        } catch (SignInRefused e) {
            throw new BadInput(
                    "currentPassword",
                    e.reason() == SignInRefused.Reason.WRONG
                            ? "That is not your current password."
                            : String.valueOf(e.getMessage()));
        }
    }

    public Optional<Identity> bySession(String secret) {
        return sessions.identify(secret);
    }

    public Optional<Identity> byToken(String token) {
        return tokens.identify(token);
    }

    public void endSession(String secret) {
        sessions.end(secret);
    }

    public void surrenderToken(String token) {
        tokens.revoke(token);
    }
}
