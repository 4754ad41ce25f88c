package org.greenline.incidents.board;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.continuity.StampedCache;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.storage.PendingWrites;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.incidents.IncidentTask;

/** Reads incidents in the same few queries however many there are, and keeps each open one until its version changes. */
@ApplicationScoped
public class IncidentCache {

    private record Stamp(long version, Manual manual) {}

    private static final String VERSIONS = "select i.id, i.version from Incident i where ";

    private final Map<Long, StampedCache<IncidentModel>> cache = new ConcurrentHashMap<>();

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    PendingWrites pending;

    /** Newest first. */
    public List<IncidentModel> open(Manual manual) {
        NavigableMap<Long, Long> versions = versions(em.createQuery(VERSIONS + "i.closedAt is null", Object[].class));
        cache.keySet().retainAll(versions.keySet());
        return current(manual, versions);
    }

    /** Newest first, open or closed. */
    public List<IncidentModel> withIds(Manual manual, Collection<Long> ids) {
        return current(
                manual,
                versions(em.createQuery(VERSIONS + "includes(:ids, i.id)", Object[].class)
                        .setParameter("ids", Includes.ids(ids))));
    }

    private static NavigableMap<Long, Long> versions(TypedQuery<Object[]> query) {
        NavigableMap<Long, Long> versions = new TreeMap<>();
        query.getResultList().forEach(row -> versions.put((Long) row[0], (Long) row[1]));
        return versions;
    }

    /** What this transaction has changed is neither taken from the cache nor put in it: it might roll back. */
    private List<IncidentModel> current(Manual manual, NavigableMap<Long, Long> versions) {
        NavigableMap<Long, IncidentModel> found = new TreeMap<>();
        List<Long> outdated = new ArrayList<>();
        Set<Long> own = pending.changed();
        versions.forEach((id, version) -> Optional.ofNullable(own.contains(id) ? null : cache.get(id))
                .flatMap(cached -> cached.find(new Stamp(version, manual)))
                .ifPresentOrElse(model -> found.put(id, model), () -> outdated.add(id)));
        for (IncidentModel fresh : outdated.isEmpty() ? List.<IncidentModel>of() : read(manual, outdated)) {
            long id = fresh.bare().id();
            found.put(id, fresh);
            if (!own.contains(id) && fresh.bare().open()) {
                cache.computeIfAbsent(id, first -> new StampedCache<>())
                        .put(new Stamp(versions.getOrDefault(id, 0L), manual), fresh);
            }
        }
        return List.copyOf(found.descendingMap().values());
    }

    private List<IncidentModel> read(Manual manual, List<Long> ids) {
        Map<Long, List<Assignment>> assignments = byIncident(ids, Assignment.class);
        Map<Long, List<IncidentCall>> calls = byIncident(ids, IncidentCall.class);
        Map<Long, List<IncidentTask>> tasks = byIncident(ids, IncidentTask.class);
        return detached(queries.withIds(ids)).stream()
                .map(it -> IncidentModel.of(
                        manual,
                        it,
                        assignments.getOrDefault(it.id(), List.of()),
                        calls.getOrDefault(it.id(), List.of()),
                        tasks.getOrDefault(it.id(), List.of())))
                .toList();
    }

    private <T extends IncidentRow> Map<Long, List<T>> byIncident(List<Long> ids, Class<T> type) {
        return detached(queries.rowsOn(ids, type)).stream().collect(groupingBy(IncidentRow::incidentId));
    }

    /** A row that was read with no lock must not be found again by a command, or by a reading of a later version. */
    private <T extends IncidentRow> List<T> detached(List<T> rows) {
        Set<Long> own = pending.changed();
        rows.stream().filter(row -> !own.contains(row.incidentId())).forEach(em::detach);
        return rows;
    }
}
