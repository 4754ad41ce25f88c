package org.greenline.web.access;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.greenline.access.Identity;
import org.greenline.kernel.Roles;
import org.greenline.web.security.AccountPrincipal;
import org.greenline.web.security.ForgeryCheck;

/** Who is at this console. Pages ask so as to show what is of use; the EJBs decide what is allowed. */
@Model
public class SignedIn {
    @Inject
    HttpServletRequest request;

    public String getName() {
        return identity().map(it -> it.profile().displayName()).orElse("");
    }

    public String getUsername() {
        return identity().map(it -> it.profile().username()).orElse("");
    }

    public boolean has(String role) {
        return identity()
                .filter(it -> Roles.withDerived(it.roles()).contains(role))
                .isPresent();
    }

    public boolean isOnOneTimePassword() {
        return identity().filter(Identity::mustChangePassword).isPresent();
    }

    public String getCsrfToken() {
        return ForgeryCheck.tokenOf(request);
    }

    private Optional<Identity> identity() {
        return AccountPrincipal.identityOf(request);
    }
}
