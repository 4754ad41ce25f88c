package org.greenline.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Optional;
import org.greenline.access.provider.Provider;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Typed;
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
    Admissions admissions;

    @Inject
    SessionBook sessions;

    @Inject
    TokenBook tokens;

    @Inject
    Provider provider;

    @Inject
    ProviderAccounts providerAccounts;

    /** Returns the secret of a new console session. */
    public String toConsole(Attempt attempt) {
        return admissions.toConsole(check.verify(attempt), attempt.browser());
    }

    /** As {@link #toConsole}, for a browser that has come back from the identity provider with a code. */
    public String throughProvider(String secret, URI callback, String state, String code) {
        return providerAccounts.admit(provider.finish(secret, callback, state, code));
    }

    /** Returns a new API token. */
    public String toApi(Attempt attempt, @Nullable String tokenName) {
        String name = Typed.line("name", "name", tokenName, 80);
        Account account = check.verify(attempt);
        if (account.passwordOrigin().mustBeChanged()) {
            throw SignInRefused.oneTimePassword();
        }
        return admissions.toApi(account, name.isEmpty() ? "Requested from " + attempt.address() : name);
    }

    /** Ends every console session of the account, and returns the secret of a new one. */
    public String changePassword(Attempt current, String chosen) {
        PasswordRules.check(current.username(), current.password(), chosen);
        try {
            return admissions.withNewPassword(check.verify(current), hashes.hash(chosen));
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
