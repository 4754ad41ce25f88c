package org.greenline.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.access.accounts.AccountStore;

/** Tells other modules who has an account. Has no role check: the boundary that calls it has made one. */
@ApplicationScoped
public class AccountDirectory {
    @Inject
    AccountStore accounts;

    /** Enabled or not. */
    public List<Profile> everyone() {
        return accounts.all().stream().map(Profile::of).toList();
    }
}
