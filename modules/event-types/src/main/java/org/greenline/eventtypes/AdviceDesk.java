package org.greenline.eventtypes;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.Roles;
import org.jspecify.annotations.Nullable;

/** The service that lists event types and advises on the type of a call. An absent instant means now. */
@Stateless
@RolesAllowed({Roles.STAFF, Roles.APPROVER})
public class AdviceDesk {
    @Inject
    ManualShelf shelf;

    @Inject
    FireSeason season;

    /** By the manual in force and the season as declared. */
    public Advice advise(String text, Map<String, String> answers) {
        return advise(text, answers, null, null);
    }

    /** With no season given, the one that was declared at that instant applies. */
    public Advice advise(
            String text, Map<String, String> answers, @Nullable Boolean fireSeason, @Nullable Instant asOf) {
        return Advisor.of(manual(asOf)).advise(text, answers, fireSeason == null ? declared(asOf) : fireSeason);
    }

    @RolesAllowed(Roles.ANY_ROLE)
    public EventCatalogue catalogue(@Nullable Instant asOf) {
        return EventCatalogue.of(manual(asOf));
    }

    private Manual manual(@Nullable Instant asOf) {
        return asOf == null ? shelf.inForce() : shelf.asOf(asOf);
    }

    private boolean declared(@Nullable Instant asOf) {
        return asOf == null ? season.declared() : season.declaredAt(asOf);
    }
}
