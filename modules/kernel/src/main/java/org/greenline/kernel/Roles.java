package org.greenline.kernel;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The role names that {@code @RolesAllowed} checks. An account may hold several, and others follow from those. */
public final class Roles {
    public static final String ADMIN = "admin";
    public static final String APPROVER = "approver";
    public static final String SUPERVISOR = "supervisor";
    public static final String DISPATCHER = "dispatcher";
    public static final String LIAISON = "liaison";

    /** The roles that an account can be given. */
    public static final List<String> ALL = List.of(ADMIN, APPROVER, SUPERVISOR, DISPATCHER, LIAISON);

    /** Derived: those who may read the board, and so callers' addresses and words. */
    public static final String STAFF = "staff";

    /** Derived: whoever holds a role. The container's own {@code **} would let in a one-time password too. */
    public static final String ANY_ROLE = "any-role";

    private static final Set<String> STAFF_ROLES = Set.of(DISPATCHER, SUPERVISOR, ADMIN);

    private Roles() {}

    /** For role checks alone: a derived role is never stored or shown. */
    public static Set<String> withDerived(Collection<String> held) {
        Set<String> roles = new HashSet<>(held);
        if (held.stream().anyMatch(STAFF_ROLES::contains)) {
            roles.add(STAFF);
        }
        if (held.stream().anyMatch(ALL::contains)) {
            roles.add(ANY_ROLE);
        }
        return Set.copyOf(roles);
    }
}
