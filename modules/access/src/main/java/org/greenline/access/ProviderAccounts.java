package org.greenline.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.greenline.access.provider.ProviderRefused;
import org.greenline.access.provider.ProviderRefused.Reason;
import org.greenline.access.provider.Voucher;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Roles;
import org.greenline.schema.access.Account;

/** Keeps an account for each person whom the provider vouches for. A local account is never taken over by its name. */
@ApplicationScoped
@Transactional(dontRollbackOn = ProviderRefused.class)
class ProviderAccounts {

    private static final int LONGEST_NAME = 80;

    @Inject
    AccountBook accounts;

    @Inject
    SessionBook sessions;

    @Inject
    TokenBook tokens;

    /** Returns the secret of a new console session. */
    String admit(Voucher voucher) {
        Optional<Account> known = accounts.lockVouchedFor(voucher.subject());
        if (voucher.roles().isEmpty()) {
            known.ifPresent(this::shutOut);
            throw new ProviderRefused(Reason.NO_ROLE);
        }
        Account account = known.orElseGet(() -> open(voucher));
        if (!account.enabled()) {
            throw new ProviderRefused(Reason.DISABLED);
        }
        String agency = voucher.roles().contains(Roles.LIAISON) ? account.agencyCode() : "";
        List<String> roles = Profile.of(account).roles();
        profile(account.username(), voucher, account.title(), agency).applyTo(account);
        sessions.reviewRoles(account, roles);
        return sessions.open(account);
    }

    private Account open(Voucher voucher) {
        Profile profile = profile(voucher.username(), voucher, "", "");
        accounts.lockAll();
        if (accounts.find(profile.username()).isPresent()) {
            throw new ProviderRefused(Reason.NAME_TAKEN);
        }
        Account account = accounts.add(profile);
        account.belongTo(voucher.subject());
        return account;
    }

    private void shutOut(Account account) {
        account.holdRoles(List.of());
        sessions.endAll(account);
        tokens.revokeAll(account);
    }

    private static Profile profile(String username, Voucher voucher, String title, String agency) {
        String name = voucher.displayName().isBlank() ? username : voucher.displayName();
        try {
            return new Profile(
                            username,
                            name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                            voucher.roles(),
                            title,
                            agency,
                            true)
                    .checked();
        } catch (BadInput e) {
            throw new ProviderRefused(Reason.NAME_UNUSABLE);
        }
    }
}
