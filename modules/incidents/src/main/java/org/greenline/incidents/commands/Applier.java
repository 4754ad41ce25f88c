package org.greenline.incidents.commands;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.greenline.incidents.storage.ChangeWriter;
import org.greenline.incidents.storage.Snapshots;
import org.greenline.incidents.storage.StoredSnapshot;
import org.greenline.kernel.Conflict;
import org.greenline.resources.Fleet;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;

/**
 * Carries out a command, whole or not at all. It locks the incidents by id and then the units by id, each once, so two
 * commands queue and never deadlock. Has no role check: the desk that calls it has made one.
 */
@ApplicationScoped
public class Applier {

    @PersistenceContext
    EntityManager em;

    @Inject
    Snapshots snapshots;

    @Inject
    Fleet fleet;

    @Inject
    ChangeWriter writer;

    public <R> R apply(Command<R> command) {
        return apply(command, decision -> true).result();
    }

    /** Decides under the locks, and stores the decision only if it passes the test. Joins the caller's transaction. */
    public <R> DecisionResult<R> apply(Command<R> command, Predicate<Decision> goAhead) {
        StoredSnapshot snapshot = snapshots.take();
        Set<Long> incidents = lockIncidents(command, snapshot);
        Set<Long> units = Set.copyOf(command.units(snapshot));
        snapshot.locked(fleet.lock(units));
        DecisionResult<R> decided = DecisionResult.of(command, snapshot, writer::number);
        if (goAhead.test(decided.decision())) {
            writer.write(decided.decision(), incidents, units);
        }
        return decided;
    }

    /** The same decision, with nothing locked or stored. */
    public <R> DecisionResult<R> preview(Command<R> command) {
        return DecisionResult.preview(command, snapshots.take());
    }

    /** The centre as it is, with nothing locked, for making a command from. */
    public Snapshot snapshot() {
        return snapshots.take();
    }

    private Set<Long> lockIncidents(Command<?> command, StoredSnapshot snapshot) {
        LockScope scope = command.scope(snapshot);
        if (!scope.holdersOf().isEmpty()) {
            List<Assignment> held = lockHolders(scope.holdersOf());
            snapshot.held(scope.holdersOf(), held);
            return held.stream().map(Assignment::incidentId).collect(toSet());
        }
        TreeSet<Long> locked = new TreeSet<>();
        // The scope can grow while we wait, as when an all-call gains a staging event.
        while (!locked.containsAll(scope.incidents())) {
            for (long id : new TreeSet<>(scope.incidents())) {
                if (locked.add(id)) {
                    if (id != locked.last()) {
                        throw new Conflict("Incident #" + id + " changed at this very moment. Check, then try again.");
                    }
                    em.find(Incident.class, id, LockModeType.PESSIMISTIC_WRITE);
                }
            }
            scope = command.scope(snapshot);
        }
        snapshot.locked(command, scope);
        return locked;
    }

    /** An assignment that is made while this waits for a lock is not found. */
    private List<Assignment> lockHolders(Set<Long> units) {
        // PostgreSQL keeps its plan for one id, which is the usual case. For an array it would plan the join each time.
        boolean one = units.size() == 1;
        return em
                .createQuery(
                        "select i, a from Incident i, Assignment a where a.incidentId = i.id and "
                                + (one ? "a.heldUnit = :units" : "includes(:units, a.heldUnit)")
                                + " order by i.id, a.id",
                        Object[].class)
                .setParameter("units", one ? units.iterator().next() : Includes.ids(units))
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .stream()
                .map(row -> (Assignment) row[1])
                .toList();
    }
}
