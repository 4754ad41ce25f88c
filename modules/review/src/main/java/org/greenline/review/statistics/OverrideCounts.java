package org.greenline.review.statistics;

import static java.util.Comparator.comparingLong;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.guidelines.ManualHistory;
import org.greenline.review.statistics.Statistics.Overrides;

/** Counts incidents by the clause that advised on them. A clause's revisions count together, by its key. */
record OverrideCounts(CountedRows rows, String idRange, ReportingConnection database) {
    private record Count(String document, String key, int revision, long logged, long overridden) {}

    private static final String LOGGED = """
            select e.cite_document, e.cite_key, max(e.cite_revision) filter (where e.kind = 'OVERRIDE'),
                count(distinct i.id), count(distinct i.id) filter (where e.kind = 'OVERRIDE')
            from incident i left join log_entry e on e.incident_id = i.id and e.incident_id %s
            where %s and e.cite_key is not null and e.kind in ('DISPATCH', 'OVERRIDE')
            group by e.cite_document, e.cite_key having count(*) filter (where e.kind = 'OVERRIDE') > 0
            order by e.cite_document, e.cite_key""";

    private static final String TYPE_ADVISED = """
            select c.cite_document, c.cite_key, count(*)
            from incident i left join incident_call c on c.incident_id = i.id and c.incident_id %1$s
            where %2$s and c.cite_key in %3$s and not exists (
                select 1 from incident_call o where o.incident_id = c.incident_id and o.incident_id %1$s and o.id < c.id)
            group by c.cite_document, c.cite_key""";

    List<Overrides> by(ManualHistory manual) throws SQLException {
        List<Count> counts = database.list(
                LOGGED.formatted(idRange, rows.incidents()),
                row -> new Count(row.getString(1), row.getString(2), row.getInt(3), row.getLong(4), row.getLong(5)));
        if (counts.isEmpty()) {
            return List.of();
        }
        Map<List<String>, Long> typeAdvised = new HashMap<>();
        database.each(
                TYPE_ADVISED.formatted(
                        idRange,
                        rows.incidents(),
                        SqlText.codes(counts.stream().map(Count::key).toList())),
                row -> typeAdvised.put(List.of(row.getString(1), row.getString(2)), row.getLong(3)));
        return counts.stream()
                .flatMap(it ->
                        overrides(it, typeAdvised.getOrDefault(List.of(it.document, it.key), 0L), manual).stream())
                .sorted(comparingLong((Overrides it) -> -it.overridden()).thenComparingLong(Overrides::advised))
                .toList();
    }

    /** An overridden type is in both counts, so the larger is taken rather than the sum. */
    private static Optional<Overrides> overrides(Count count, long typeAdvised, ManualHistory manual) {
        return manual.edition(count.document, count.revision)
                .flatMap(edition -> edition.clause(count.key)
                        .map(clause -> new Overrides(
                                edition.cite(clause),
                                clause.heading(),
                                Math.max(count.logged, typeAdvised),
                                count.overridden)));
    }
}
