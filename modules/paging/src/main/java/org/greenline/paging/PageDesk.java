package org.greenline.paging;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.commands.Applier;

/** The service that resends or dismisses a page that has not been delivered. Recipients who have it are left alone. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class PageDesk {

    @Inject
    Applier applier;

    @Inject
    PageQueries pageQueries;

    /** Tries again now, with a fresh allowance of attempts. */
    public PageView resend(long id) {
        return pageQueries
                .views(List.of(applier.apply(new SettlePage(id, true))))
                .get(0);
    }

    /** Records that the word was passed another way, or no longer matters, and stops trying. */
    public PageView dismiss(long id) {
        return pageQueries
                .views(List.of(applier.apply(new SettlePage(id, false))))
                .get(0);
    }
}
