package org.greenline.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import java.security.Principal;
import org.greenline.continuity.TransactionState;

/** The person on whose behalf the present request runs, as the logs name them. */
@ApplicationScoped
public class Caller {
    private record Name(String text) {}

    /** Stands for work that no person asked for. */
    public static final String SYSTEM = "system";

    @Inject
    SecurityContext security;

    @Inject
    TransactionState transactionState;

    /** Asked once in a transaction, since the container is slow to say. */
    public String name() {
        return transactionState.get(Name.class, () -> new Name(ask())).text();
    }

    private String ask() {
        try {
            Principal principal = security.getCallerPrincipal();
            return principal == null ? SYSTEM : principal.getName();
        } catch (IllegalStateException stillStarting) {
            // The container refuses the question while the centre is being opened.
            return SYSTEM;
        }
    }
}
