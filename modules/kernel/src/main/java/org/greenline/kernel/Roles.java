package org.greenline.kernel;

import java.util.List;

/** The role names that {@code @RolesAllowed} checks. An account may hold several. */
public final class Roles {
    public static final String ADMIN = "admin";
    public static final String APPROVER = "approver";
    public static final String SUPERVISOR = "supervisor";
    public static final String DISPATCHER = "dispatcher";
    public static final String LIAISON = "liaison";

    public static final List<String> ALL = List.of(ADMIN, APPROVER, SUPERVISOR, DISPATCHER, LIAISON);

    private Roles() {}
}
