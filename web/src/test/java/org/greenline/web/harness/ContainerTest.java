package org.greenline.web.harness;

import jakarta.security.jacc.PolicyContext;
import jakarta.security.jacc.PolicyContextException;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Set;
import java.util.function.Supplier;
import javax.security.auth.Subject;
import org.greenline.kernel.Roles;

/** Runs inside the server, where {@code @Inject} gives the real beans. Nobody is signed in outside {@link #as}. */
public abstract class ContainerTest extends Deployed {

    /** Payara 7, which the build chooses from Java 21 on, renamed it. */
    private static final String USER = Runtime.version().feature() < 21 ? "PrincipalImpl" : "UserNameAndPassword";

    /** Does the work as a caller with one role, so that the container's own role checks apply. */
    protected static <T> T as(String user, String role, Supplier<T> work) {
        try {
            // Jakarta Security can sign a caller in only through the application's own forms and tokens.
            Class<?> context = Class.forName("com.sun.enterprise.security.SecurityContext");
            Subject subject = new Subject();
            subject.getPrincipals().add(principal(USER, user));
            for (String granted : Roles.withDerived(Set.of(role))) {
                subject.getPrincipals().add(principal("Group", granted));
            }
            Object before = context.getMethod("getCurrent").invoke(null);
            Object caller = context.getConstructor(String.class, Subject.class).newInstance(user, subject);
            context.getMethod("setCurrent", context).invoke(null, caller);
            nameOnRequest(principal(USER, user));
            try {
                return work.get();
            } finally {
                nameOnRequest(null);
                context.getMethod("setCurrent", context).invoke(null, before);
            }
        } catch (ReflectiveOperationException | PolicyContextException e) {
            throw new LinkageError("Payara's security context has changed", e);
        }
    }

    protected static void runAs(String user, String role, Runnable work) {
        as(user, role, () -> {
            work.run();
            return null;
        });
    }

    /** Roles are read from the thread's context, but the caller's name from the request. */
    private static void nameOnRequest(Principal caller) throws ReflectiveOperationException, PolicyContextException {
        Object request = PolicyContext.getContext(HttpServletRequest.class.getName());
        request.getClass().getMethod("setUserPrincipal", Principal.class).invoke(request, caller);
    }

    private static Principal principal(String kind, String name) throws ReflectiveOperationException {
        return Class.forName("org.glassfish.security.common." + kind)
                .asSubclass(Principal.class)
                .getConstructor(String.class)
                .newInstance(name);
    }
}
