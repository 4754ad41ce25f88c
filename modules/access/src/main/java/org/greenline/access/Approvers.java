package org.greenline.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.access.accounts.AccountStore;
import org.greenline.kernel.Roles;

/** Those who can sign a revision. Has no role check: the boundary that calls it has made one. */
@ApplicationScoped
public class Approvers {

    @Inject
    AccountStore accountStore;

    public List<Profile> enabled() {
        return accountStore.all().stream()
                .filter(account -> account.enabled() && account.roles().contains(Roles.APPROVER))
                .map(Profile::of)
                .toList();
    }
}
