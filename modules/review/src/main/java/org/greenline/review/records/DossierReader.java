package org.greenline.review.records;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.List;
import java.util.Map;
import org.greenline.guidelines.ManualShelf;
import org.greenline.resources.UnitKinds;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogEntry;

/** Gathers dossiers in the same three queries, however many. Has no role check: its callers have made one. */
@ApplicationScoped
public class DossierReader {
    private static final String RUNS = """
            select a, u.kind, u.type, u.station.agency.code, u.station.name, slot.declined
            from Assignment a join Unit u on u.id = a.unitId left join AllCallSlot slot on slot.assignment = a
            where a.incidentId in :ids order by a.id""";

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    public List<Dossier> of(List<Incident> incidents) {
        List<Long> ids = incidents.stream().map(Incident::id).toList();
        UnitKinds kinds = UnitKinds.of(shelf.inForce());
        Map<Long, List<Run>> runs = rows(RUNS, Tuple.class, ids).stream()
                .collect(groupingBy(
                        row -> row.get(0, Assignment.class).incidentId(), mapping(row -> run(row, kinds), toList())));
        Map<Long, List<IncidentCall>> calls =
                rows("from IncidentCall where incidentId in :ids order by id", IncidentCall.class, ids).stream()
                        .collect(groupingBy(IncidentCall::incidentId));
        Map<Long, List<LogEntry>> logs =
                rows("from LogEntry where incidentId in :ids order by id", LogEntry.class, ids).stream()
                        .collect(groupingBy(LogEntry::incidentId));
        return incidents.stream()
                .map(incident -> new Dossier(
                        incident,
                        calls.getOrDefault(incident.id(), List.of()).stream()
                                .findFirst()
                                .map(IncidentCall::answeredAt)
                                .orElse(null),
                        runs.getOrDefault(incident.id(), List.of()),
                        logs.getOrDefault(incident.id(), List.of())))
                .toList();
    }

    private <T> List<T> rows(String query, Class<T> type, List<Long> ids) {
        return em.createQuery(query, type).setParameter("ids", ids).getResultList();
    }

    private static Run run(Tuple row, UnitKinds kinds) {
        return new Run(
                row.get(0, Assignment.class),
                kinds.nameOf(row.get(1, String.class)),
                row.get(2, Integer.class),
                row.get(3, String.class),
                row.get(4, String.class),
                Boolean.TRUE.equals(row.get(5)));
    }
}
