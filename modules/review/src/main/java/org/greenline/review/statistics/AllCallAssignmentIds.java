package org.greenline.review.statistics;

import static java.util.stream.Collectors.groupingBy;

import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The assignments that all-calls made. A unit has one from the request, and one more for each move to or from a staging
 * event.
 *
 * @param onlyAsked those of units that were declined, or neither answered for nor heard from
 * @param continued those that a move began, which are no new response
 */
record AllCallAssignmentIds(Set<Long> all, Set<Long> onlyAsked, Set<Long> continued) {
    private static final String ROWS = """
            select a.id, a.unit_id, a.incident_id, a.dispatched_at, a.released_at,
                coalesce(a.en_route_at, a.staged_at, a.on_scene_at, a.transporting_at, a.at_hospital_at) is not null,
                s.id is not null, s.declined, s.answered_at is not null
            from assignment a left join all_call_slot s on s.assignment_id = a.id
            where a.incident_id in %s and a.beyond_first_alarm order by a.id desc""";

    private record Row(
            long id,
            long unit,
            long incident,
            OffsetDateTime began,
            @Nullable OffsetDateTime ended,
            boolean heardFrom,
            boolean last,
            boolean declined,
            boolean answered) {}

    /** The incidents are those with an all-call, and their staging events. */
    static AllCallAssignmentIds on(Set<Long> incidents, ReportingConnection database) throws SQLException {
        Map<Long, List<Row>> byUnit = database
                .list(
                        ROWS.formatted(SqlText.ids(incidents)),
                        row -> new Row(
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                row.getObject(4, OffsetDateTime.class),
                                row.getObject(5, OffsetDateTime.class),
                                row.getBoolean(6),
                                row.getBoolean(7),
                                row.getBoolean(8),
                                row.getBoolean(9)))
                .stream()
                .collect(groupingBy(Row::unit));
        AllCallAssignmentIds ids = new AllCallAssignmentIds(new HashSet<>(), new HashSet<>(), new HashSet<>());
        byUnit.values()
                .forEach(rows -> rows.stream().filter(Row::last).forEach(last -> ids.add(leadingTo(last, rows))));
        return ids;
    }

    private void add(List<Row> newestFirst) {
        Row last = newestFirst.get(0);
        List<Long> ids = newestFirst.stream().map(Row::id).toList();
        all.addAll(ids);
        continued.addAll(ids.subList(0, ids.size() - 1));
        if (last.declined || !(last.answered || newestFirst.stream().anyMatch(Row::heardFrom))) {
            onlyAsked.addAll(ids);
        }
    }

    /** A slot names only its unit's latest assignment. A move ends one at the very instant at which the next begins. */
    private static List<Row> leadingTo(Row last, List<Row> newestFirst) {
        List<Row> chain = new ArrayList<>(List.of(last));
        for (Row earlier : newestFirst) {
            Row next = chain.get(chain.size() - 1);
            if (earlier.id < next.id
                    && !earlier.last
                    && earlier.incident != next.incident
                    && next.began.equals(earlier.ended)) {
                chain.add(earlier);
            }
        }
        return chain;
    }
}
