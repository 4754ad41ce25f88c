package org.greenline.access.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.greenline.access.Profile;
import org.greenline.access.provider.ProviderClaims;
import org.greenline.access.provider.ProviderRefused;
import org.greenline.access.provider.ProviderRefused.Reason;
import org.greenline.access.sessions.SessionStore;
import org.greenline.access.sessions.TokenStore;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Roles;
import org.greenline.schema.access.Account;

/** Keeps an account for each person who signs in through the provider. A local account is never taken over by its name. */
@ApplicationScoped
@Transactional(dontRollbackOn = ProviderRefused.class)
public class ProviderAccounts {

    private static final int LONGEST_NAME = 80;

    @Inject
    AccountStore accounts;

    @Inject
    SessionStore sessions;

    @Inject
    TokenStore tokens;

    /** Returns the secret of a new console session. */
    public String admit(ProviderClaims claims) {
        Optional<Account> known = accounts.lockProviderAccount(claims.subject());
        if (claims.roles().isEmpty()) {
            known.ifPresent(this::shutOut);
            throw new ProviderRefused(Reason.NO_ROLE);
        }
        Account account = known.orElseGet(() -> open(claims));
        if (!account.enabled()) {
            throw new ProviderRefused(Reason.DISABLED);
        }
        String agency = claims.roles().contains(Roles.LIAISON) ? account.agencyCode() : "";
        List<String> roles = Profile.of(account).roles();
        profile(account.username(), account.displayName(), claims, account.title(), agency)
                .applyTo(account);
        sessions.reviewRoles(account, roles);
        return sessions.open(account);
    }

    private Account open(ProviderClaims claims) {
        Profile profile = profile(claims.username(), claims.username(), claims, "", "");
        accounts.lockAll();
        if (accounts.find(profile.username()).isPresent()) {
            throw new ProviderRefused(Reason.NAME_TAKEN);
        }
        Account account = accounts.add(profile);
        account.belongTo(claims.subject());
        return account;
    }

    private void shutOut(Account account) {
        account.holdRoles(List.of());
        sessions.endAll(account);
        tokens.revokeAll(account);
    }

    private static Profile profile(
            String username, String fallbackName, ProviderClaims claims, String title, String agency) {
        String name = claims.displayName().isBlank() ? fallbackName : claims.displayName();
        try {
            return new Profile(
                            username,
                            name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                            claims.roles(),
                            title,
                            agency,
                            true)
                    .checked();
        } catch (BadInput e) {
            throw ProviderRefused.logged(
                    Reason.NAME_UNUSABLE, "preferred_username or name is missing or unusable. " + e.getMessage());
        }
    }
}
