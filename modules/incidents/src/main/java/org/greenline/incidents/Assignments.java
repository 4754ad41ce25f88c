package org.greenline.incidents;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.greenline.kernel.Conflict;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;

/** Which unit is on which incident. Callers hold the locks of the incident and of the units. */
@ApplicationScoped
class Assignments {

    @PersistenceContext
    EntityManager em;

    @Inject
    Fleet fleet;

    @Inject
    Clock clock;

    /** Puts all of the units on the incident, or none and says who has each one that cannot go. */
    void assign(Incident incident, List<UnitView> units, UnitStatus status, String team, boolean beyondFirstAlarm) {
        List<String> obstacles = new ArrayList<>();
        Map<String, UnitView> crews = new HashMap<>();
        for (UnitView unit : units) {
            UnitView mate = unit.crew() == null ? null : crews.putIfAbsent(unit.crew(), unit);
            if (unit.status() != UnitStatus.AVAILABLE) {
                obstacles.add(whyNot(unit));
            } else if (mate != null) {
                obstacles.add(name(mate) + " and " + name(unit) + " share one crew, so only one of them can go.");
            }
        }
        if (!obstacles.isEmpty()) {
            throw new Conflict(String.join(" ", obstacles) + " No unit was dispatched.");
        }
        List<Assignment> made = of(incident, units);
        made.forEach(it -> it.post(team, beyondFirstAlarm));
        Assignment.insertion(made).run(em);
        fleet.setStatus(units.stream().map(UnitView::id).toList(), status);
    }

    /** Made now, and not stored. */
    List<Assignment> of(Incident incident, List<UnitView> units) {
        Instant now = clock.instant();
        return units.stream()
                .map(unit -> new Assignment(incident.id(), unit.id(), name(unit), unit.crew(), now))
                .toList();
    }

    Assignment transfer(Assignment from, Incident to) {
        Assignment next = new Assignment(to.id(), from.unitId(), from.designator(), from.heldCrew(), clock.instant());
        next.post(from.team(), from.beyondFirstAlarm());
        from.release(clock.instant());
        // The old row must let go of the unit before the new one can hold it.
        em.flush();
        em.persist(next);
        return next;
    }

    void release(List<Assignment> assignments, UnitStatus to) {
        Instant now = clock.instant();
        assignments.forEach(assignment -> assignment.release(now));
        fleet.setStatus(assignments.stream().map(Assignment::unitId).toList(), to);
    }

    List<Assignment> on(long incident) {
        return on(List.of(incident)).getOrDefault(incident, List.of());
    }

    Map<Long, List<Assignment>> on(Collection<Long> incidents) {
        return em
                .createQuery(
                        "select a from Assignment a where includes(:ids, a.incidentId) and a.releasedAt is null order by a.id",
                        Assignment.class)
                .setParameter("ids", Includes.ids(incidents))
                .getResultList()
                .stream()
                .collect(groupingBy(Assignment::incidentId));
    }

    /** As {@link #holding}, and locks their incidents in id order. One made while this waits for a lock is not found. */
    List<Assignment> lockHolding(Collection<Long> units) {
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

    List<Assignment> holding(Collection<Long> units) {
        return em.createQuery(
                        "select a from Assignment a where includes(:units, a.heldUnit) order by a.id", Assignment.class)
                .setParameter("units", Includes.ids(units))
                .getResultList();
    }

    /** Those of the names that are a team's designator, each with the units that are out under it. */
    Map<String, List<Long>> teamsAmong(List<String> names) {
        if (names.isEmpty()) {
            return Map.of();
        }
        Map<String, List<Long>> out = em
                .createQuery(
                        "select a.team, a.unitId from Assignment a where a.heldUnit is not null and a.team <> '' order by a.id",
                        Tuple.class)
                .getResultList()
                .stream()
                .collect(groupingBy(row -> row.get(0, String.class), mapping(row -> row.get(1, Long.class), toList())));
        Map<String, List<Long>> teams = new LinkedHashMap<>();
        for (String name : names) {
            List<Long> units = out.get(name.replace(" ", "").toUpperCase(Locale.ROOT));
            if (units != null) {
                teams.put(name, units);
            }
        }
        return teams;
    }

    static String names(List<UnitView> units) {
        return units.stream().map(Assignments::name).collect(joining(", "));
    }

    static String name(UnitView unit) {
        return unit.designator().text();
    }

    String whyNot(UnitView unit) {
        List<Assignment> holders = em.createQuery(
                        "select a from Assignment a where a.heldUnit = :unit or a.heldCrew = :crew", Assignment.class)
                .setParameter("unit", unit.id())
                .setParameter("crew", unit.crew())
                .getResultList();
        if (holders.isEmpty() || unit.status() == UnitStatus.OUT_OF_SERVICE) {
            return name(unit) + " is not available: " + unit.status().label() + ".";
        }
        Assignment holder = holders.get(0);
        Incident incident = em.find(Incident.class, holder.incidentId());
        String where = "incident #%d (%s at %s)"
                .formatted(incident.id(), incident.type(), incident.scene().locationText());
        return holder.unitId() == unit.id()
                ? name(unit) + " is already on " + where + "."
                : "The crew of " + name(unit) + " is out with " + holder.designator() + " on " + where + ".";
    }
}
