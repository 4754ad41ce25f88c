package org.greenline.paging;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.commands.Applier;
import org.jspecify.annotations.Nullable;

/** The service that pages an update, and resends or dismisses a page that has not been delivered. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class PageDesk {

    @Inject
    Applier applier;

    @Inject
    PageQueries pageQueries;

    /** With no text, passes on the words of the latest of the further callers. */
    public PageView sendUpdate(long incident, @Nullable String text) {
        applier.apply(new PageUpdate(incident, text));
        return pageQueries.on(incident).get(0);
    }

    /** Tries again now, with a fresh allowance of attempts, for those who are listed now and do not have it. */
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
