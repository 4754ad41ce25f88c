package org.greenline.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.access.accounts.AccountStore;
import org.greenline.access.audit.AccountsAudit;
import org.greenline.access.edits.AsShown;
import org.greenline.access.passwords.FailedAttempts;
import org.greenline.access.passwords.PasswordHashes;
import org.greenline.access.sessions.SessionStore;
import org.greenline.access.sessions.TokenStore;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Roles;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.PasswordOrigin;

/** Creates and changes accounts, for admins. A change holds from the account's next request, on every node. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Accounts {
    @Inject
    AccountStore accountStore;

    @Inject
    PasswordHashes hashes;

    @Inject
    SessionStore sessions;

    @Inject
    TokenStore tokens;

    @Inject
    FailedAttempts failures;

    @Inject
    Caller caller;

    @Inject
    KnownAgencies agencies;

    public List<Identity> all() {
        return accountStore.all().stream().map(Identity::of).toList();
    }

    public AsShown<Profile> forEditing(String username) {
        Account account = found(username);
        return new AsShown<>(Profile.of(account), AccountsAudit.profile(account));
    }

    /** The account cannot sign in until {@link #resetPassword} gives it a password. */
    public Profile open(Profile typed) {
        Profile profile = typed.checked();
        accountStore.lockAll();
        if (accountStore.find(profile.username()).isPresent()) {
            throw new BadInput("username", "The user name " + profile.username() + " is taken.");
        }
        requireKnownAgency(profile, "");
        return Profile.of(accountStore.add(profile));
    }

    /** For a form: refused if the account is no longer as it was shown. */
    public Profile amend(AsShown<Profile> shown, Profile typed) {
        accountStore.lockAll();
        shown.requireStill(forEditing(typed.username()));
        return amend(typed);
    }

    public Profile amend(Profile typed) {
        Profile profile = typed.checked();
        List<Account> all = accountStore.lockAll();
        Account account = found(profile.username());
        requireKnownAgency(profile, account.agencyCode());
        List<String> roles = Profile.of(account).roles();
        profile.applyTo(account);
        sessions.reviewRoles(account, roles);
        if (all.stream().noneMatch(Accounts::canAdminister)) {
            throw new Conflict(profile.username() + " is the last enabled admin. Make someone else an admin first.");
        }
        if (!account.enabled()) {
            sessions.endAll(account);
            tokens.revokeAll(account);
        }
        return Profile.of(account);
    }

    /** Returns a one-time password. Whatever the old password may have been traded for stops working. */
    public String resetPassword(String username) {
        if (Profile.fold(username).equals(caller.name())) {
            throw new Conflict("Change your own password on the Password page.");
        }
        String password = Secrets.password();
        String hash = hashes.hash(password);
        Account account = accountStore.lock(username);
        account.replacePassword(hash, PasswordOrigin.RESET);
        sessions.endAll(account);
        tokens.revokeAll(account);
        failures.forgive(account.username());
        return password;
    }

    private Account found(String username) {
        return accountStore.find(username).orElseThrow(() -> new NotFound("There is no account with that user name."));
    }

    /** One that is already stored may stay, so that such an account can still be disabled. */
    private void requireKnownAgency(Profile profile, String stored) {
        String code = profile.agency();
        if (!code.isEmpty() && !code.equals(stored) && !agencies.codes().contains(code)) {
            throw new BadInput("agency", "No agency has the code " + code + ". Choose one from the Agencies screen.");
        }
    }

    /** Only a local account counts, since it must work while the identity provider does not. */
    private static boolean canAdminister(Account account) {
        return Profile.of(account).administers()
                && account.passwordOrigin() != PasswordOrigin.NONE
                && !account.fromProvider();
    }
}
