package org.greenline.review.records;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.ManualShelf;
import org.greenline.resources.UnitKinds;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.ReportingParty;
import org.greenline.schema.resources.Formation;
import org.greenline.schema.resources.Visit;

/** Gathers dossiers in the same few queries, however many. Has no role check: its callers have made one. */
@ApplicationScoped
public class DossierReader {
    private static final String RUNS = """
            select a, u.kind, u.type, coalesce(g.code, u.visit.homeAgency), coalesce(s.name, u.visit.home),
                u.visit.formation, u.visit.orderNumber
            from Assignment a join Unit u on u.id = a.unitId left join u.station s left join s.agency g
            where a.incidentId in :ids order by a.id""";

    private static final String SLOTS = """
            select c, s from AllCall c, AllCallSlot s join fetch s.assignment a
            where s.allCallId = c.id and (c.incidentId in :ids or c.stagingEventId in :ids or a.incidentId in :ids)""";

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    public List<Dossier> of(List<Incident> incidents) {
        if (incidents.isEmpty()) {
            return List.of();
        }
        List<Long> ids = incidents.stream().map(Incident::id).toList();
        UnitKinds kinds = UnitKinds.of(shelf.inForce());
        List<Run> all = rows(RUNS, Tuple.class, ids).stream()
                .map(row -> run(row, kinds))
                .toList();
        Map<Long, AllCallPlace> places = allCallPlaces(ids);
        Map<Long, List<Run>> runs = all.stream()
                .map(run -> Optional.ofNullable(places.get(run.assignment().id()))
                        .map(run::on)
                        .orElse(run))
                .collect(groupingBy(run -> run.assignment().incidentId()));
        Map<Long, List<IncidentCall>> calls =
                rows("from IncidentCall where incidentId in :ids order by id", IncidentCall.class, ids).stream()
                        .collect(groupingBy(IncidentCall::incidentId));
        Map<Long, List<LogEntry>> logs =
                rows("from LogEntry where incidentId in :ids order by id", LogEntry.class, ids).stream()
                        .collect(groupingBy(LogEntry::incidentId));
        Map<Long, List<Dossier>> merged =
                of(rows("from Incident where mergedInto in :ids order by id", Incident.class, ids)).stream()
                        .collect(groupingBy(
                                it -> Objects.requireNonNull(it.incident().mergedInto())));
        return incidents.stream()
                .map(it -> dossier(
                        it,
                        calls.getOrDefault(it.id(), List.of()),
                        runs.getOrDefault(it.id(), List.of()),
                        logs.getOrDefault(it.id(), List.of()),
                        merged.getOrDefault(it.id(), List.of())))
                .toList();
    }

    private static Dossier dossier(
            Incident incident, List<IncidentCall> calls, List<Run> runs, List<LogEntry> log, List<Dossier> merged) {
        Stream<Run> endedEarlier =
                merged.stream().flatMap(it -> it.runs().stream()).filter(run -> !run.movedByMerge());
        return new Dossier(
                incident,
                calls.stream()
                        .min(comparing(IncidentCall::takenAt))
                        .map(IncidentCall::answeredAt)
                        .orElse(null),
                Stream.concat(runs.stream(), endedEarlier)
                        .sorted(comparing(run -> run.assignment().dispatchedAt()))
                        .toList(),
                log,
                calls.stream()
                        .filter(call -> !call.struck())
                        .map(IncidentCall::caller)
                        .filter(ReportingParty::known)
                        .distinct()
                        .toList(),
                merged);
    }

    /** By the id of each assignment. */
    private Map<Long, AllCallPlace> allCallPlaces(List<Long> ids) {
        List<Tuple> slots = rows(SLOTS, Tuple.class, ids);
        if (slots.isEmpty()) {
            return Map.of();
        }
        Set<Long> incidents = new HashSet<>(ids);
        for (Tuple row : slots) {
            AllCall call = row.get(0, AllCall.class);
            incidents.add(call.incidentId());
            Optional.ofNullable(call.stagingEventId()).ifPresent(incidents::add);
        }
        Map<Long, List<Assignment>> byUnit = rows(
                        "from Assignment where incidentId in :ids order by id desc",
                        Assignment.class,
                        List.copyOf(incidents))
                .stream()
                .collect(groupingBy(Assignment::unitId));
        Map<Long, AllCallPlace> places = new HashMap<>();
        for (Tuple row : slots) {
            AllCallSlot slot = row.get(1, AllCallSlot.class);
            Assignment last = Objects.requireNonNull(slot.assignment());
            AllCallPlace place = new AllCallPlace(
                    row.get(0, AllCall.class), slot, leadingTo(last, byUnit.getOrDefault(last.unitId(), List.of())));
            place.assignments().forEach(it -> places.put(it.id(), place));
        }
        return places;
    }

    /** A slot names only its unit's latest assignment. A move ends one at the very instant at which the next begins. */
    private static List<Assignment> leadingTo(Assignment last, List<Assignment> newestFirst) {
        List<Assignment> chain = new ArrayList<>(List.of(last));
        for (Assignment earlier : newestFirst) {
            Assignment next = chain.get(0);
            if (earlier.id() < next.id()
                    && earlier.incidentId() != next.incidentId()
                    && next.dispatchedAt().equals(earlier.releasedAt())) {
                chain.add(0, earlier);
            }
        }
        return chain;
    }

    private <T> List<T> rows(String query, Class<T> type, List<Long> ids) {
        return em.createQuery(query, type).setParameter("ids", ids).getResultList();
    }

    private static Run run(Tuple row, UnitKinds kinds) {
        Formation formation = row.get(5, Formation.class);
        String kind = kinds.nameOf(row.get(1, String.class));
        return new Run(
                row.get(0, Assignment.class),
                formation == null ? kind : formation.nameOf(kind),
                row.get(2, Integer.class),
                row.get(3, String.class),
                row.get(4, String.class),
                false,
                null,
                formation == null
                        ? null
                        : new Visit(
                                formation,
                                row.get(3, String.class),
                                row.get(4, String.class),
                                row.get(6, String.class)));
    }
}
