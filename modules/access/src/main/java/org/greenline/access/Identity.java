package org.greenline.access;

import java.io.Serializable;
import java.util.Set;
import org.greenline.schema.access.Account;

/** The account and roles behind an API token or a console sign-in. */
public record Identity(Profile profile, boolean mustChangePassword) implements Serializable {

    public static Identity of(Account account) {
        return new Identity(Profile.of(account), account.passwordOrigin().mustBeChanged());
    }

    /** A one-time password grants nothing but the right to replace it. */
    public Set<String> roles() {
        return mustChangePassword ? Set.of() : Set.copyOf(profile.roles());
    }
}
