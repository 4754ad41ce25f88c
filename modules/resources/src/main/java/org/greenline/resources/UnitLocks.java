package org.greenline.resources;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.greenline.kernel.NotFound;
import org.greenline.schema.resources.Unit;

/**
 * Row locks on units, always taken a whole crew at a time and in id order, so that two commands queue. A command loads
 * a unit only through here, so what it holds in memory is never older than its lock.
 */
@ApplicationScoped
class UnitLocks {

    @PersistenceContext
    EntityManager entities;

    /** The units and their crew-mates, as they are now that nobody else can change them. */
    List<Unit> take(Collection<Long> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        Set<Long> wanted = new HashSet<>(ids);
        wanted.addAll(crewMates(ids));
        List<Unit> held = lock(wanted);
        // A crew can gain a vehicle while we wait for its locks, so look again once we have them.
        while (held.stream().anyMatch(unit -> unit.crew() != null) && wanted.addAll(crewMates(ids))) {
            held = lock(wanted);
        }
        return held;
    }

    /** Paired here, since H2 runs the self-join once for every pair of units. */
    private List<Long> crewMates(Collection<Long> ids) {
        List<Tuple> shared = entities.createQuery(
                        "select u.id, u.crew from Unit u where u.crew is not null", Tuple.class)
                .getResultList();
        Set<String> crews = shared.stream()
                .filter(unit -> ids.contains(unit.get(0, Long.class)))
                .map(unit -> unit.get(1, String.class))
                .collect(toSet());
        return shared.stream()
                .filter(unit -> crews.contains(unit.get(1, String.class)))
                .map(unit -> unit.get(0, Long.class))
                .toList();
    }

    private List<Unit> lock(Set<Long> ids) {
        List<Unit> held = entities.createQuery("select u from Unit u where u.id in :ids order by u.id", Unit.class)
                .setParameter("ids", ids)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList();
        if (held.size() < ids.size()) {
            Set<Long> missing = new HashSet<>(ids);
            held.forEach(unit -> missing.remove(unit.id()));
            throw new NotFound("There is no unit with id " + missing.iterator().next() + ".");
        }
        return held;
    }
}
