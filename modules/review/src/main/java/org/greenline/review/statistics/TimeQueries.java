package org.greenline.review.statistics;

import static org.greenline.review.statistics.SqlText.indexIn;
import static org.greenline.review.statistics.SqlText.time;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.greenline.review.statistics.Tallies.Group;

/**
 * Has the database count how many times took each number of seconds. Each derived table stands outermost, since H2
 * would work an inner one out again for every row. The outer joins hold H2 to that order.
 */
record TimeQueries(CountedRows rows, ReportingConnection database) {
    private static final int TRAVEL = 1;
    private static final int PROCESSING = 3;

    /** Said after a later step, "en route" meant the hospital or the last stretch from staging. A visitor has no station. */
    private static final String EN_ROUTE = """
            case when a.en_route_at > a.staged_at or a.en_route_at > a.on_scene_at or a.en_route_at > a.transporting_at
                or u.station_id is null then null else a.en_route_at end""";

    /** A row for each incident and each agency on it. A merge copies the calls, so the whole has the earliest of all. */
    private static final String BY_AGENCY = """
            select i.id whole, s.agency_id, i.opened_at, i.event_type, i.priority,
                case when min(c.taken_at) = min(c.taken_at) filter (where c.answered_at is not null)
                    then min(c.answered_at) end answered_at,
                min(c.taken_at) taken_at, min(a.dispatched_at) filter (where not {staging}) dispatched_at,
                count(a.id) filter (where {assignments}) runs,
                min({arrival}) filter (where not a.beyond_first_alarm and {arrived}) first_alarm,
                min({arrival}) filter (where a.beyond_first_alarm and {arrived}) later_alarm
            from {parts}
            left join incident_call c on {ofWhole c.incident_id}
            left join assignment a on {ofPart a.incident_id} and {sent}
            left join unit u on u.id = a.unit_id left join station s on s.id = u.station_id
            where {incidents}
            group by i.id, s.agency_id, i.opened_at, i.event_type, i.priority""";

    private static final String OF_INCIDENTS = """
            with w as (%1$s)
            select measure, event_type, priority, step, seconds, count(*) from (
                select measure, case when measure < 3 then event_type end event_type,
                    case when measure < 3 then priority end priority, case when measure = 3 then %2$s end step,
                    case measure when 1 then nullif(mod(arrival, 1000000), 999999) when 2 then %3$s else %4$s end seconds
                from (select event_type, priority, min(opened_at) opened_at, min(answered_at) answered_at,
                        min(taken_at) taken_at, min(dispatched_at) dispatched_at,
                        min(%6$s) arrival
                    from w group by whole, event_type, priority) i
                left join (values (1), (2), (3)) m (measure) on true
                where measure < 3 or dispatched_at is not null) t
            group by measure, event_type, priority, step, seconds
            union all select measure, null, null, agency_id, seconds, count(*) from (
                select measure, agency_id,
                    case measure when 1 then nullif(mod(first_alarm, 1000000), 999999) else %5$s end seconds
                from w left join (values (1), (2)) m (measure) on true where runs > 0) t
            group by measure, agency_id, seconds""";

    private static final String OF_UNITS = """
            select s.agency_id, i.event_type, i.priority, case when {timed} then %s end seconds,
                count(*) filter (where {opened} and {beginsResponse}), sum(greatest(0, %s))
            from {parts}
            left join assignment a on {ofPart a.incident_id} and {assignments} and {sent}
            left join unit u on u.id = a.unit_id left join station s on s.id = u.station_id
            where {withUnits} and a.id is not null
            group by s.agency_id, i.event_type, i.priority, seconds""";

    /** An agency answers for the units that went at once, not for those that a later alarm called from afar. */
    void countIncidents(boolean oneAgency, List<Instant> steps, Tallies into) throws SQLException {
        String query = OF_INCIDENTS.formatted(
                BY_AGENCY,
                indexIn("opened_at", steps),
                response("arrival"),
                database.seconds("answered_at", "dispatched_at"),
                response("first_alarm"),
                oneAgency ? "first_alarm" : "coalesce(least(first_alarm, later_alarm), first_alarm, later_alarm)");
        database.each(filled(query), row -> {
            int measure = row.getInt(1);
            String type = row.getString(2);
            Long seconds = row.getObject(5, Long.class);
            int count = row.getInt(6);
            if (measure == PROCESSING) {
                into.processing.add(seconds, count);
                into.processingByStep
                        .computeIfAbsent(row.getInt(4), step -> new Histogram())
                        .add(seconds, count);
                return;
            }
            for (Group group :
                    type == null ? List.of(into.of(row.getLong(4))) : into.of(type, row.getObject(3, Integer.class))) {
                (measure == TRAVEL ? group.travel : group.response).add(seconds, count);
            }
        });
    }

    void countUnits(Instant from, Instant until, Instant now, Tallies into) throws SQLException {
        String query = OF_UNITS.formatted(
                database.seconds("a.dispatched_at", EN_ROUTE),
                database.micros(
                        "greatest(a.dispatched_at, " + time(from) + ")",
                        "least(coalesce(a.released_at, " + time(now) + "), " + time(until) + ")"));
        database.each(filled(query), row -> {
            if (row.getInt(5) == 0 && row.getDouble(6) == 0) {
                return;
            }
            addUnits(row, into.of(row.getLong(1)));
            for (Group group : into.of(row.getString(2), row.getObject(3, Integer.class))) {
                addUnits(row, group);
            }
        });
    }

    private static void addUnits(ResultSet row, Group group) throws SQLException {
        group.turnout.add(row.getObject(4, Long.class), row.getInt(5));
        group.unitMillis += Math.round(row.getDouble(6) / 1000);
    }

    /**
     * When a unit was on scene, in milliseconds, followed by six digits for its seconds of travel, which are all nines
     * if those are unknown. So the least of these tells the travel of the first unit, with no sorting.
     */
    private String arrival() {
        String arrived = "case when a.staged_at < a.on_scene_at then a.staged_at else a.on_scene_at end";
        return millis("a.on_scene_at") + " * 1000000 + least(coalesce(" + database.seconds(EN_ROUTE, arrived)
                + ", 999999), 999999)";
    }

    private String response(String arrival) {
        return "(" + arrival + " / 1000000 - " + millis("coalesce(answered_at, taken_at, opened_at)")
                + " + 999) / 1000";
    }

    private String millis(String time) {
        return database.micros(time(Instant.EPOCH), time) + " / 1000";
    }

    private List<String> filled(String query) {
        return rows.overParts(query.replace("{arrival}", arrival())
                .replace(
                        "{arrived}",
                        "a.on_scene_at <= coalesce(a.transporting_at, a.on_scene_at) and {assignments} and {timed}")
                .replace("{sent}", rows.sent())
                .replace("{assignments}", rows.assignments())
                .replace("{beginsResponse}", rows.beginsResponse())
                .replace("{timed}", rows.timed()));
    }
}
