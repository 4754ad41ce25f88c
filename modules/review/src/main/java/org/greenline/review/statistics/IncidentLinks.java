package org.greenline.review.statistics;

import static java.util.stream.Collectors.toSet;
import static org.greenline.review.statistics.SqlText.time;

import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.greenline.review.Period;

/**
 * The few incidents that do not simply count as themselves in the period in which they opened, by id.
 *
 * @param countsAs for a merged incident or a staging event, the one that it is part of; and for that one, and any
 *     earlier one that still had a unit when the period began, itself
 */
record IncidentLinks(Map<Long, Long> countsAs, Set<Long> stagingEvents, AllCallAssignmentIds allCalls) {

    /** A unit with a patient stays on an incident that has closed. */
    private static final Duration AFTER_THE_CLOSE = Duration.ofDays(7);

    /** An incident, the one that it counts as, and whether either had opened by the end of the period. */
    private static final String LINKED = """
            select i.id, coalesce(i.merged_into, i.id),
                i.opened_at < %3$s or (select k.opened_at from incident k where k.id = i.merged_into) < %3$s
            from incident i
            where i.closed_at >= %1$s and (i.merged_into is not null or (i.opened_at < %2$s
                and (select max(a.released_at) from assignment a where a.incident_id = i.id) > %2$s))
            union all select id, id, true from incident where closed_at is null and opened_at < %2$s
            union all select incident_id, incident_id, true from assignment where held_unit > 0 and dispatched_at < %2$s""";

    private static final String ALL_CALLS = """
            select c.incident_id, c.staging_event_id from all_call c
            join incident i on i.id = c.incident_id left join incident s on s.id = c.staging_event_id
            where i.opened_at < %2$s
                and (i.closed_at is null or i.closed_at >= %1$s or (s.id is not null and coalesce(s.closed_at, %1$s) >= %1$s))""";

    static IncidentLinks around(Period period, ReportingConnection database) throws SQLException {
        String closedSince = time(period.from().minus(AFTER_THE_CLOSE));
        Map<Long, Long> next = new HashMap<>();
        Set<Long> begun = new HashSet<>();
        database.each(LINKED.formatted(closedSince, time(period.from()), time(period.until())), row -> {
            next.putIfAbsent(row.getLong(1), row.getLong(2));
            if (row.getBoolean(3)) {
                begun.add(row.getLong(1));
            }
        });
        Set<Long> staging = new HashSet<>();
        Set<Long> withAllCall = new HashSet<>();
        database.each(ALL_CALLS.formatted(closedSince, time(period.until())), row -> {
            withAllCall.add(row.getLong(1));
            Long event = row.getObject(2, Long.class);
            if (event != null) {
                staging.add(event);
                begun.add(event);
                next.put(event, row.getLong(1));
            }
        });
        withAllCall.addAll(staging);
        Map<Long, Long> countsAs = new TreeMap<>();
        Set<Long> touching = begun.stream().map(id -> last(id, next)).collect(toSet());
        for (long id : next.keySet()) {
            long last = last(id, next);
            if (touching.contains(last)) {
                countsAs.put(id, last);
                countsAs.put(last, last);
            }
        }
        return new IncidentLinks(countsAs, staging, AllCallAssignmentIds.on(withAllCall, database));
    }

    private static long last(long id, Map<Long, Long> next) {
        Set<Long> seen = new HashSet<>();
        long at = id;
        while (seen.add(at)) {
            at = next.getOrDefault(at, at);
        }
        return at;
    }
}
