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
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.allcall.AllCallFiles.Held;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.rules.AllCallPractice.Act;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.Holds;
import org.greenline.incidents.IncidentLog;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotAllowed;
import org.greenline.kernel.Typed;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Where an agency speaks for its units. A liaison acts for their own agency alone, and a dispatcher for any. No answer
 * or refusal from here says where a unit is or why.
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
    ManualShelf shelf;

    @Inject
    AllCallFiles files;

    @Inject
    Holds holds;

    @Inject
    Callout callout;

    @Inject
    IncidentLog log;

    @Inject
    Fleet fleet;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    public AgencyView own() {
        String agency = ownAgency();
        List<AllCall> standing = files.standing();
        // A stand-down from before the newest all-call would be mistaken for the end of that one.
        Instant since = standing.isEmpty()
                ? clock.instant().minus(LINGER)
                : files.waves(standing.get(0)).get(0).sentAt();
        return new AgencyView(
                agency,
                Stream.concat(standing.stream(), files.stoodDown(since, 1).stream())
                        .map(call -> AgencyView.Notice.of(call, files.waves(call), files.held(call), agency))
                        .toList(),
                fleet.units().stream()
                        .filter(unit -> unit.agency().equals(agency))
                        .map(AgencyView.OwnUnit::of)
                        .toList());
    }

    /**
     * Confirms or declines a request, and returns the unit's designator. The same answer again is harmless.
     *
     * @param allCall absent for the one that last asked for the unit
     */
    public String answer(@Nullable Long allCall, String designator, boolean confirmed, @Nullable String reason) {
        UnitView unit = spokenFor(designator);
        String why = confirmed ? "" : Typed.line("reason", "The reason", reason, 200);
        Conflict notAsked = new Conflict(unit.designator() + " has not been requested on this all-call.");
        AllCall call =
                files.lock(allCall != null ? allCall : files.lastToAskFor(unit).orElseThrow(() -> notAsked));
        Held asked = files.held(call).stream()
                .filter(it -> it.unit().id() == unit.id())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> notAsked);
        if (asked.stage() == Stage.REQUESTED) {
            record(call, asked, confirmed, why);
        } else if (confirmed ? !asked.stage().holdsUnit() : asked.stage() != Stage.DECLINED) {
            String by = asked.row().answeredBy();
            throw new Conflict("%s is already %s%s. Speak to dispatch if that should change."
                    .formatted(
                            asked.name(),
                            asked.stage().label().toLowerCase(Locale.ROOT),
                            by.isEmpty() ? "" : "; " + by + " answered for it"));
        }
        return asked.name();
    }

    public void setAvailable(String designator, boolean available) {
        UnitView unit = fleet.lock(List.of(spokenFor(designator).id())).get(0);
        if (unit.status().onIncident()) {
            throw new Conflict(unit.designator()
                    + (unit.status() == UnitStatus.REQUESTED
                            ? " is requested on an all-call. Confirm or decline it first."
                            : " is committed. Only dispatch can release it."));
        }
        if (available == (unit.status() == UnitStatus.OUT_OF_SERVICE)) {
            UnitStatus status = available ? UnitStatus.AVAILABLE : UnitStatus.OUT_OF_SERVICE;
            fleet.setStatus(List.of(unit.id()), status);
            log.addAwayFromIncidents(LogKind.STATUS, unit.designator() + ": " + status.label() + ".");
        }
    }

    private void record(AllCall call, Held asked, boolean confirmed, String why) {
        asked.row().answer(confirmed, caller.name(), clock.instant());
        asked.row().note(why);
        if (confirmed) {
            holds.confirm(asked.assignment());
        } else {
            holds.release(List.of(asked.assignment()));
        }
        String text = "%s: %s for %s%s"
                .formatted(
                        asked.name(),
                        confirmed ? "Confirmed" : "Declined",
                        asked.unit().agency(),
                        why.isEmpty() ? "." : ": " + why);
        callout.log(call, LogKind.STATUS, text, AllCallRules.of(shelf.inForce()).cite(Act.AGENCY_ANSWERS));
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
                            ? "Your account speaks for no agency. An admin can give it one."
                            : "%s belongs to %s, and you speak for %s."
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
