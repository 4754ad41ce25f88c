package org.greenline.paging.outbox;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.AdvanceNotice;
import org.greenline.incidents.IncidentMoved;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.IncidentUpgraded;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.paging.AllCallAssignments;
import org.greenline.paging.NamedUnit;
import org.greenline.paging.Page;
import org.greenline.paging.PageSeries;
import org.greenline.resources.Fleet;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.PageKind;

/** Pages an incident's units when they are sent, and when it moves or becomes graver. */
@ApplicationScoped
public class IncidentPages implements Consequences {

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    @Inject
    AllCallAssignments allCalls;

    @Inject
    Outbox outbox;

    @Inject
    PresentOrders presentOrders;

    /** Not those that have left with a patient, nor those that an all-call has sent only as far as its staging area. */
    public List<NamedUnit> unitsToTell(long incident) {
        List<Assignment> held = queries.rowsOn(List.of(incident), Assignment.class).stream()
                .filter(it -> it.releasedAt() == null)
                .toList();
        Set<Long> gone = fleet.units(held.stream().map(Assignment::unitId).toList()).stream()
                .filter(unit -> StatusTable.hasPatient(unit.status()))
                .map(UnitView::id)
                .collect(toSet());
        Map<Long, PageSeries> ofAllCalls = allCalls.standingAllCallsOf(held);
        return held.stream()
                .filter(it -> !gone.contains(it.unitId()))
                .filter(it -> it.arrived() || !ofAllCalls.containsKey(it.id()))
                .map(NamedUnit::of)
                .toList();
    }

    @Override
    public List<String> warningsGiven(Incident incident) {
        return em.createQuery(
                        "select wording from PostedPage where incidentId = :id and kind = :kind and callId is null order by id",
                        String.class)
                .setParameter("id", incident.id())
                .setParameter("kind", PageKind.UPDATE)
                .getResultList();
    }

    /** Units that are paged ahead are not listening to the call, so the dispatcher must know of any that no page reaches. */
    @Override
    public void decided(Decision decision) {
        for (StateChange.Published published : decision.changes(StateChange.Published.class)) {
            if (published.event() instanceof AdvanceNotice notice) {
                Routing routing = new Routing(
                        PageKind.ADVANCE_NOTICE,
                        false,
                        outbox.homesOf(
                                notice.units().stream().map(NamedUnit::of).toList()));
                String missed = String.join(
                        ", ", routing.unreachedBy(outbox.listedFor(routing, decision.incident(notice.incident()))));
                if (!missed.isEmpty()) {
                    Tasks.raise(
                            decision,
                            notice.incident(),
                            "advance notice",
                            "Tell " + missed + ", not paged: " + notice.text(),
                            null);
                    decision.answer(decision.answer() + " No page reaches " + missed + ", so tell them yourself.");
                }
            }
        }
    }

    void unitsDispatched(@Observes UnitsDispatched dispatch) {
        Incident incident = queries.get(dispatch.incident());
        String orders = switch (dispatch.cause()) {
            case REQUEST, REASSIGNED -> dispatch.occasion();
            case OPENING, LATER -> dispatch.hazards().isEmpty() ? "" : dispatch.occasion();
        };
        orders = PageWording.withHazards(orders, dispatch.hazards());
        List<NamedUnit> units = dispatch.units().stream().map(NamedUnit::of).toList();
        // A unit that goes by the run card or by name has no team and no channel of its own yet.
        boolean plain =
                dispatch.cause() == UnitsDispatched.Cause.OPENING || dispatch.cause() == UnitsDispatched.Cause.LATER;
        String text = PageWording.dispatch(
                shelf.inForce(),
                incident,
                orders,
                plain ? Map.of() : presentOrders.of(incident, NamedUnit.names(units)));
        outbox.post(Page.about(incident, PageKind.DISPATCH, text, units).withOrders(orders));
    }

    void noticeGiven(@Observes AdvanceNotice notice) {
        tell(
                queries.get(notice.incident()),
                PageKind.ADVANCE_NOTICE,
                notice.text(),
                notice.units().stream().map(NamedUnit::of).toList());
    }

    void incidentMoved(@Observes IncidentMoved move) {
        Incident incident = queries.get(move.incident());
        List<NamedUnit> units = unitsToTell(incident.id());
        String text = PageWording.moved(incident, move.from())
                + presentOrders.unchangedPlaces(incident, NamedUnit.names(units));
        tell(incident, PageKind.MOVE, text, units);
    }

    void incidentUpgraded(@Observes IncidentUpgraded upgrade) {
        Incident incident = queries.get(upgrade.incident());
        List<NamedUnit> sentBefore = unitsToTell(incident.id()).stream()
                .filter(unit -> upgrade.units().contains(unit.id()))
                .toList();
        tell(
                incident,
                PageKind.UPGRADE,
                PageWording.upgraded(incident, upgrade.from().text()),
                sentBefore);
    }

    private void tell(Incident incident, PageKind kind, String text, List<NamedUnit> units) {
        if (!units.isEmpty()) {
            outbox.post(Page.about(incident, kind, text, units));
        }
    }
}
