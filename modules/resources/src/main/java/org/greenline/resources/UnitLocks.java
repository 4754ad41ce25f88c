package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.greenline.kernel.NotFound;
import org.greenline.schema.resources.Unit;

/** Row locks on units, always taken a whole crew at a time and in id order, so that two commands queue. */
@ApplicationScoped
class UnitLocks {
    @PersistenceContext
    EntityManager entities;

    /** The units and their crew-mates, as they are now that nobody else can change them. */
    List<Unit> take(Collection<Long> ids) {
        entities.flush();
        Map<Long, Unit> held = new TreeMap<>();
        // A crew can gain a vehicle while we wait for its locks, so look again once we have them.
        for (SortedSet<Long> wanted = withCrewMates(ids);
                !held.keySet().containsAll(wanted);
                wanted = withCrewMates(ids)) {
            wanted.forEach(id -> held.computeIfAbsent(id, this::lock));
        }
        return List.copyOf(held.values());
    }

    private SortedSet<Long> withCrewMates(Collection<Long> ids) {
        SortedSet<Long> all = new TreeSet<>(ids);
        if (!ids.isEmpty()) {
            all.addAll(entities.createQuery(
                            "select m.id from Unit u join Unit m on m.crew = u.crew where u.id in :ids", Long.class)
                    .setParameter("ids", ids)
                    .getResultList());
        }
        return all;
    }

    private Unit lock(long id) {
        Unit unit = entities.find(Unit.class, id, LockModeType.PESSIMISTIC_WRITE);
        if (unit == null) {
            throw new NotFound("There is no unit with id " + id + ".");
        }
        // The transaction may have read this unit before the lock was ours.
        entities.refresh(unit);
        return unit;
    }
}
