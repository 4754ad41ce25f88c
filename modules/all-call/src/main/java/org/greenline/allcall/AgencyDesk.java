package org.greenline.allcall;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.LIAISON;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.allcall.commands.AnswerAllCall;
import org.greenline.allcall.commands.SetAvailability;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.commands.Applier;
import org.greenline.kernel.NotAllowed;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/**
 * The service through which an agency answers all-call requests and sets its units in or out of service. A liaison acts
 * for their own agency alone, and a dispatcher for any. No answer or refusal from here says where a unit is or why.
 */
@Stateless
@RolesAllowed({LIAISON, DISPATCHER, SUPERVISOR})
public class AgencyDesk {
    /** A liaison who looks up after a stand-down still sees it. */
    private static final Duration LINGER = Duration.ofHours(12);

    @PersistenceContext
    EntityManager em;

    @Resource
    SessionContext context;

    @Inject
    AllCallQueries queries;

    @Inject
    Applier applier;

    @Inject
    Fleet fleet;

    @Inject
    ManualShelf shelf;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    public AgencyView own() {
        String agency = ownAgency();
        UnitKinds kinds = UnitKinds.of(shelf.inForce());
        return new AgencyView(
                agency,
                Stream.concat(
                                queries.standing().stream(),
                                queries.stoodDownFor(agency, clock.instant().minus(LINGER)).stream())
                        .map(call -> AgencyView.Notice.of(
                                call, queries.waves(call), queries.slots(call), agency, queries.holder(call), kinds))
                        .toList(),
                fleet.units().stream()
                        .filter(unit -> unit.agency().equals(agency))
                        .map(AgencyView.OwnUnit::of)
                        .toList(),
                em
                        .createQuery("select name from Agency where code = :code", String.class)
                        .setParameter("code", agency)
                        .getResultList()
                        .stream()
                        .findFirst()
                        .orElse(agency));
    }

    /**
     * Confirms or declines a request, and returns the unit's designator. The same answer again is harmless.
     *
     * @param allCall absent for the one that last asked for the unit
     */
    public String answer(@Nullable Long allCall, String designator, boolean confirmed, @Nullable String reason) {
        return applier.apply(
                new AnswerAllCall(allCall, spokenFor(designator).designator().text(), confirmed, reason));
    }

    public void setAvailable(String designator, boolean available) {
        applier.apply(new SetAvailability(spokenFor(designator).id(), available));
    }

    private UnitView spokenFor(String designator) {
        UnitView unit = fleet.named("unit", designator);
        if (context.isCallerInRole(DISPATCHER) || context.isCallerInRole(SUPERVISOR)) {
            return unit;
        }
        String agency = ownAgency();
        if (!unit.agency().equals(agency)) {
            throw new NotAllowed(
                    agency.isEmpty()
                            ? "Your account has no agency. Ask an admin to set one."
                            : "%s belongs to %s, and your agency is %s."
                                    .formatted(unit.designator(), unit.agency(), agency));
        }
        return unit;
    }

    private String ownAgency() {
        return em
                .createQuery("select agencyCode from Account where username = :name", String.class)
                .setParameter("name", caller.name())
                .getResultList()
                .stream()
                .findFirst()
                .orElse("");
    }
}
