package org.greenline.resources.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.greenline.continuity.Stamps;
import org.greenline.continuity.TransactionState;
import org.greenline.kernel.NotFound;
import org.greenline.schema.database.Includes;
import org.greenline.schema.resources.Unit;

/**
 * Row locks on units, always taken a whole crew at a time and in id order, so that two commands queue. A command loads
 * a unit only through here, so what it holds in memory is never older than its lock.
 */
@ApplicationScoped
public class UnitLocks {

    private record Locked(Map<Long, Unit> units) {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    FleetListCache lists;

    @Inject
    Stamps stamps;

    @Inject
    StatusWrites statusWrites;

    @Inject
    TransactionState transactionState;

    /** The units and their crew-mates, as they are now that nobody else can change them. */
    public List<Unit> take(Collection<Long> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        Set<Long> wanted = lists.current().withCrewMates(ids);
        List<Unit> held = lock(wanted);
        // A crew can gain a vehicle while we wait for its locks.
        while (!held.stream().allMatch(lists.current()::describes)) {
            stamps.readAgain();
            if (!wanted.addAll(lists.current().withCrewMates(ids))) {
                break;
            }
            held = lock(wanted);
        }
        return held;
    }

    /** Those that this transaction has locked, by id. */
    public Map<Long, Unit> held() {
        return transactionState
                .get(Locked.class, () -> new Locked(new HashMap<>()))
                .units();
    }

    private List<Unit> lock(Set<Long> ids) {
        Map<Long, Unit> locked = held();
        List<Long> lacking = ids.stream()
                .filter(id -> !locked.containsKey(id) || !entities.contains(locked.get(id)))
                .toList();
        if (!lacking.isEmpty()) {
            statusWrites.flush();
            entities.createQuery("select u from Unit u where includes(:ids, u.id) order by u.id", Unit.class)
                    .setParameter("ids", Includes.ids(lacking))
                    .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                    .getResultList()
                    .forEach(unit -> locked.put(unit.id(), unit));
        }
        return ids.stream()
                .sorted()
                .map(id -> Optional.ofNullable(locked.get(id))
                        .orElseThrow(() -> new NotFound("There is no unit with id " + id + ".")))
                .toList();
    }
}
