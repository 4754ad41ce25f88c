package org.greenline.incidents.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.greenline.incidents.IncidentChanged;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.kernel.Conflict;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.database.MultiRowInsert;
import org.greenline.schema.database.StoredRow;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentRow;

/** Stores a decision's changes, raises the version of each incident that they touch, and publishes them. */
@ApplicationScoped
public class ChangeWriter {

    @PersistenceContext
    EntityManager em;

    @Inject
    Fleet fleet;

    @Inject
    PendingWrites pending;

    @Inject
    Event<Object> events;

    /** The database gives the numbers, so the row goes in now. A refusal rolls it back. */
    public void number(StoredRow row) {
        em.persist(row);
        if (row instanceof Incident opened) {
            pending.opened(opened.id());
        }
    }

    public void write(Decision decision, Set<Long> lockedIncidents, Set<Long> lockedUnits) {
        Set<Long> incidents = incidentsOf(decision);
        List<StateChange.StatusSet> statuses = decision.changes(StateChange.StatusSet.class);
        if (!incidents.stream().allMatch(id -> lockedIncidents.contains(id) || pending.hasOpened(id))
                || !statuses.stream()
                        .flatMap(it -> it.units().stream())
                        .allMatch(it -> lockedUnits.contains(it.id()))) {
            // Its words have come to mean something else while it waited for its locks.
            throw new Conflict("That changed at this very moment, and nothing was done. Check, then try again.");
        }
        writeRows(decision);
        statuses.forEach(set ->
                fleet.setStatus(set.units().stream().map(UnitView::id).toList(), set.to(), set.since(), set.outage()));
        pending.add(incidents, decision.lines());
        decision.changes(StateChange.Published.class).forEach(it -> events.fire(it.event()));
        incidents.forEach(id -> events.fire(new IncidentChanged(id)));
    }

    /** An old assignment must let go of its unit before a new one holds it, and a new one must exist before a row names it. */
    private void writeRows(Decision decision) {
        List<StoredRow> updated = decision.changes(StateChange.Updated.class).stream()
                .map(StateChange.Updated::row)
                .toList();
        List<StoredRow> inserted = decision.changes(StateChange.Inserted.class).stream()
                .map(StateChange.Inserted::row)
                .toList();
        List<StateChange.Assigned> assigned = decision.changes(StateChange.Assigned.class);
        List<StoredRow> oldAssignments =
                updated.stream().filter(Assignment.class::isInstance).toList();
        oldAssignments.forEach(em::merge);
        if (!oldAssignments.isEmpty() && !(inserted.isEmpty() && assigned.isEmpty())) {
            em.flush();
        }
        inserted.forEach(em::persist);
        assigned.forEach(it -> MultiRowInsert.of(it.assignments(), em).run(em));
        updated.stream().filter(row -> !(row instanceof Assignment)).forEach(em::merge);
    }

    private static Set<Long> incidentsOf(Decision decision) {
        Set<Long> ids = new TreeSet<>();
        for (StateChange change : decision.changes()) {
            if (change instanceof StateChange.Inserted it && it.row() instanceof IncidentRow row) {
                ids.add(row.incidentId());
            } else if (change instanceof StateChange.Updated it && it.row() instanceof IncidentRow row) {
                ids.add(row.incidentId());
            } else if (change instanceof StateChange.Assigned it) {
                it.assignments().forEach(row -> ids.add(row.incidentId()));
            } else if (change instanceof StateChange.Logged it) {
                Optional.ofNullable(it.entry().incidentId()).ifPresent(ids::add);
            }
        }
        return ids;
    }
}
