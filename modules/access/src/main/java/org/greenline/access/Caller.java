package org.greenline.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import java.security.Principal;

/** The person on whose behalf the present request runs, as the logs name them. */
@ApplicationScoped
public class Caller {
    private static final String NOBODY = "system";

    @Inject
    SecurityContext security;

    public String name() {
        try {
            Principal principal = security.getCallerPrincipal();
            return principal == null ? NOBODY : principal.getName();
        } catch (IllegalStateException stillStarting) {
            // The container refuses the question while the centre is being opened.
            return NOBODY;
        }
    }
}
