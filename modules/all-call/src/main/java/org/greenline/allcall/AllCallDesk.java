package org.greenline.allcall;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.greenline.access.Caller;
import org.greenline.allcall.muster.Cover;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Tally;
import org.greenline.allcall.rules.AllCallPractice.Act;
import org.greenline.incidents.IncidentFiles;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Typed;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Where an all-call is sent, expanded and stood down. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class AllCallDesk {
    /** What a broadcast would say and who would be asked, were it sent now. */
    public record Proposal(String broadcast, Tally tally, List<Lineup> taskForces, Cover cover) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentFiles incidents;

    @Inject
    AllCallFiles files;

    @Inject
    Situations situations;

    @Inject
    Callout callout;

    @Inject
    Checklist checklist;

    @Inject
    StandDowns standDowns;

    @Inject
    Fleet fleet;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    public Proposal propose(long incident, Ask ask, @Nullable String event, Ask.Staging staging) {
        return propose(situations.draft(incidents.get(incident), event, staging), ask);
    }

    public Proposal proposeExpansion(long id, Ask ask) {
        return propose(files.get(id), ask);
    }

    /** Returns the all-call's id. The same request again, as from a double click, gets the same id and pages nobody. */
    public long send(long incident, Ask ask, @Nullable String event, Ask.Staging staging) {
        AllCall call = situations.draft(incidents.lockOpen(incident), event, staging);
        Situation at = withTheFleetLocked(call);
        Plan plan = Plan.of(ask, at);
        Optional<AllCall> standing = files.standingOn(incident);
        if (standing.isPresent()) {
            AllCallWave first = files.waves(standing.get()).get(0);
            if (!first.broadcast().equals(plan.broadcast())) {
                throw new Conflict(
                        "%s has already sent all-call %d for incident #%d. Expand that one, or stand it down."
                                .formatted(
                                        first.sentBy(),
                                        standing.get().id(),
                                        standing.get().incidentId()));
            }
            return standing.get().id();
        }
        em.persist(call);
        broadcast(call, plan, at);
        if (call.staging().manager().isEmpty()) {
            checklist.askForManager(call, at.rules());
        }
        return call.id();
    }

    /**
     * Calls further regions or, once all are called, any available resource.
     *
     * @param broadcastsSeen how many the sender knows of; if given, an expansion that they have not seen refuses this one
     */
    public void expand(long id, Ask ask, @Nullable Integer broadcastsSeen) {
        AllCall call = files.lockStanding(id);
        List<AllCallWave> waves = files.waves(call);
        if (broadcastsSeen != null && broadcastsSeen != waves.size()) {
            throw new Conflict("%s has expanded this all-call in the meantime. Look at it before you ask for more."
                    .formatted(waves.get(waves.size() - 1).sentBy()));
        }
        Situation at = withTheFleetLocked(call);
        broadcast(call, Plan.of(ask, at), at);
    }

    /** Asks for the unit named or, with none, the one suggested. Only its own agency is paged. */
    public void substitute(long id, long gapId, @Nullable String designator) {
        AllCall call = files.lockStanding(id);
        Situation at = withTheFleetLocked(call);
        Slot gap = at.muster().slots().stream()
                .filter(slot -> slot.id() == gapId)
                .findFirst()
                .orElseThrow(() -> new NotFound("All-call " + id + " has no gap " + gapId + "."));
        if (!gap.isGap()) {
            throw new Conflict("That place has a unit, so it needs no substitute.");
        }
        UnitView unit = designator == null || designator.isBlank()
                ? at.muster().substitutes().get(gap)
                : fleet.named("unit", designator);
        if (unit == null) {
            throw new Conflict("No like unit in the county is available. Name another.");
        }
        if (unit.status() != UnitStatus.AVAILABLE) {
            throw new Conflict(
                    unit.designator() + " is not available: " + unit.status().label() + ".");
        }
        em.find(AllCallSlot.class, gapId).markReplaced();
        callout.request(
                call,
                List.of(at.muster().standIn(gap, unit)),
                PageKind.DISPATCH,
                at.broadcast().substitute(unit.designator().text()),
                at.rules().firstWave().citation());
    }

    /** Harmless when it has been stood down already. The reason is paged to every agency. */
    public void standDown(long id, @Nullable String reason) {
        String why = Typed.line("reason", "The reason", reason, 200);
        AllCall call = files.lock(id);
        if (call.standing()) {
            standDowns.standDown(call, why, true);
        }
    }

    private Proposal propose(AllCall call, Ask ask) {
        Situation at = situations.of(call);
        Plan plan = Plan.of(ask, at);
        return new Proposal(
                plan.broadcast(),
                Tally.of(plan.needed(), plan.slots()),
                Lineup.of(plan.slots(), at.muster().substitutes()),
                at.muster().cover());
    }

    /** An all-call may draw on any unit, and is rare enough to make other dispatches wait for a moment. */
    private Situation withTheFleetLocked(AllCall call) {
        fleet.lock(fleet.units().stream().map(UnitView::id).toList());
        return situations.of(call);
    }

    private void broadcast(AllCall call, Plan plan, Situation at) {
        em.persist(new AllCallWave(
                call,
                plan.requesterTitle(),
                plan.requesterName(),
                plan.needed(),
                plan.broadcast(),
                clock.instant(),
                caller.name()));
        callout.request(
                call,
                plan.slots(),
                PageKind.ALL_CALL,
                plan.broadcast(),
                at.rules().cite(Act.CALL_REGIONS));
        checklist.raise(call, at.rules());
    }
}
