package org.greenline.web.security;

import jakarta.security.enterprise.CallerPrincipal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.greenline.access.Identity;

/** The caller as the container knows them, carrying the account so that a request reads it only once. */
public final class AccountPrincipal extends CallerPrincipal {
    private final Identity identity;

    AccountPrincipal(Identity identity) {
        super(identity.profile().username());
        this.identity = identity;
    }

    public static Optional<Identity> identityOf(HttpServletRequest request) {
        return Optional.ofNullable((Identity) request.getAttribute(Identity.class.getName()));
    }

    void attachTo(HttpServletRequest request) {
        request.setAttribute(Identity.class.getName(), identity);
    }
}
