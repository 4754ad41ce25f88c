package org.greenline.escalation;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.greenline.escalation.commands.LawStarted;
import org.greenline.escalation.commands.RequestLaw;
import org.greenline.incidents.commands.Applier;

/**
 * The service that records a crew's requests for law enforcement. Greenline calls nobody: it alerts every console until
 * someone has.
 */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class LawDesk {

    @Inject
    Applier applier;

    /** Returns what to read back. */
    public String request(long incident, String urgency, String nature) {
        return applier.apply(new RequestLaw(incident, urgency, nature));
    }

    /** Returns what to read back, which gives nothing away. */
    public String discreet(long incident, String words) {
        return applier.apply(RequestLaw.discreetly(incident, words));
    }

    public void handle(long id) {
        applier.apply(new LawStarted(id));
    }
}
