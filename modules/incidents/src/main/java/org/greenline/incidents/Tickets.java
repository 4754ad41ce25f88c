package org.greenline.incidents;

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
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.guidelines.Manual;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.IncidentTask;

/**
 * Reads tickets in the same few queries however many there are, and keeps those of the open incidents. Every change is
 * logged and the log only grows, so a ticket holds for as long as its log has the same length.
 */
@ApplicationScoped
class Tickets {

    private record Filed(long logLength, Manual manual, Ticket ticket) {}

    private static final String LOG_LENGTHS =
            "select i.id, (select count(*) from LogEntry e where e.incidentId = i.id) from Incident i where ";

    private final Map<Long, Filed> filed = new ConcurrentHashMap<>();

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentFiles files;

    @Inject
    Assignments assignments;

    @Inject
    Tasks tasks;

    /** Newest first. Not for a transaction that writes: it might roll back. */
    List<Ticket> open(Manual manual) {
        NavigableMap<Long, Long> lengths = lengths(em.createQuery(LOG_LENGTHS + "i.closedAt is null", Object[].class));
        filed.keySet().retainAll(lengths.keySet());
        return current(manual, lengths);
    }

    /** As {@link #open}, for these incidents, open or closed. */
    List<Ticket> withIds(Manual manual, Collection<Long> ids) {
        return current(
                manual,
                lengths(em.createQuery(LOG_LENGTHS + "includes(:ids, i.id)", Object[].class)
                        .setParameter("ids", Includes.ids(ids))));
    }

    /** As this transaction sees it. */
    Ticket read(Manual manual, long id) {
        return read(manual, List.of(files.get(id))).get(0);
    }

    /** Without reading back what has just been written. */
    Ticket of(Manual manual, Intake.Opened opened) {
        Incident incident = opened.incident();
        return Ticket.of(
                manual,
                incident,
                assignments.of(incident, opened.units()),
                List.of(opened.call()),
                tasks.raised().stream()
                        .filter(task -> task.incidentId() == incident.id())
                        .toList());
    }

    private static NavigableMap<Long, Long> lengths(TypedQuery<Object[]> query) {
        NavigableMap<Long, Long> lengths = new TreeMap<>();
        query.getResultList().forEach(row -> lengths.put((Long) row[0], (Long) row[1]));
        return lengths;
    }

    private List<Ticket> current(Manual manual, NavigableMap<Long, Long> lengths) {
        NavigableMap<Long, Ticket> found = new TreeMap<>();
        List<Long> outdated = new ArrayList<>();
        lengths.forEach((id, length) -> {
            Filed kept = filed.get(id);
            if (kept != null && kept.logLength() == length && kept.manual().equals(manual)) {
                found.put(id, kept.ticket());
            } else {
                outdated.add(id);
            }
        });
        for (Ticket fresh : outdated.isEmpty() ? List.<Ticket>of() : read(manual, files.withIds(outdated))) {
            long id = fresh.bare().id();
            found.put(id, fresh);
            filed.compute(
                    id,
                    (same, old) -> fresh.bare().open() ? new Filed(lengths.getOrDefault(id, 0L), manual, fresh) : null);
        }
        return List.copyOf(found.descendingMap().values());
    }

    private List<Ticket> read(Manual manual, List<Incident> incidents) {
        List<Long> ids = incidents.stream().map(Incident::id).toList();
        Map<Long, List<Assignment>> held = assignments.on(ids);
        Map<Long, List<IncidentCall>> calls = files.calls(ids);
        Map<Long, List<IncidentTask>> toDo = tasks.outstanding(ids);
        return incidents.stream()
                .map(it -> Ticket.of(
                        manual,
                        it,
                        held.getOrDefault(it.id(), List.of()),
                        calls.getOrDefault(it.id(), List.of()),
                        toDo.getOrDefault(it.id(), List.of())))
                .toList();
    }
}
