package org.greenline.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import java.security.Principal;

/** The person on whose behalf the present request runs, as the logs name them. */
@ApplicationScoped
public class Caller {
    @Inject
    SecurityContext security;

    public String name() {
        Principal principal = security.getCallerPrincipal();
        return principal == null ? "system" : principal.getName();
    }
}
