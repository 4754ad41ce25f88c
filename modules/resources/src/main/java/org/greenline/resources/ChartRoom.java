package org.greenline.resources;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.kernel.Typed;

/** Where the ground is looked up, apart from any call. */
@Stateless
@RolesAllowed({ADMIN, SUPERVISOR, DISPATCHER})
public class ChartRoom {
    private static final int SUGGESTIONS = 10;

    @Inject
    Gazetteer gazetteer;

    public Location locate(String typed) {
        return gazetteer.locate(checked(typed));
    }

    public List<Location> suggest(String typed) {
        return gazetteer.suggest(checked(typed), SUGGESTIONS);
    }

    private static String checked(String typed) {
        return Typed.line("q", "The location", typed, 300);
    }
}
