package org.greenline.review.statistics;

import static java.util.stream.Collectors.joining;
import static org.greenline.review.statistics.SqlText.codes;
import static org.greenline.review.statistics.SqlText.ids;
import static org.greenline.review.statistics.SqlText.text;

import java.sql.SQLException;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.review.Period;

/** Which incidents and assignments count, as SQL. An incident is {@code i}, and an assignment {@code a}. */
final class CountedRows {
    /** A merge ended it, and a copy went on with its times. */
    static final String NOT_COPIED = "a.disposition not like 'Merged into #%'";

    /** Asked plainly for a null, H2 would go through that column's index, and so through all the years. */
    private static final String NOT_MERGED = "(i.merged_into is null or i.merged_into < 0)";

    private static final String PARTS = """
            (select i.id, i.id whole, i.event_type, i.priority, i.opened_at, i.report_clock, true counted, false staging
                from incident i where {incidents}
            union all select x.id, i.id, i.event_type, i.priority, i.opened_at, i.report_clock, {counted}, x.id in {staging}
                from (values {links}) x (id, whole) left join incident i on i.id = x.whole
                where i.id is not null and {filter} and (x.id <> x.whole or not ({counted})) and {wanted})""";

    private final Period period;
    private final IncidentLinks links;
    private final String filter;
    private final String units;
    private final String counted;
    private final String tracked;

    CountedRows(Period period, CheckedFilter only, Manual manual, ReportingConnection database) throws SQLException {
        this.period = period;
        links = IncidentLinks.around(period, database);
        filter = Stream.of(
                        only.area() == null ? "true" : "i.agency = " + text(only.area()),
                        only.type() == null ? "true" : "i.event_type = " + text(only.type()),
                        only.priority() == null ? "true" : ofPriority(only.priority(), manual, database))
                .collect(joining(" and "));
        units = only.agency() == null ? "true" : "a.unit_id in " + ids(unitsOf(only.agency(), database));
        counted = PeriodSize.opened(period) + " and " + NOT_MERGED + " and i.id not in " + ids(links.stagingEvents())
                + (only.agency() == null ? "" : " and " + answered(database));
        tracked = codes(EventCatalogue.of(manual).all().stream()
                .filter(EventType::trackingOnly)
                .map(type -> type.code().text())
                .toList());
    }

    /** A condition: the period's incidents. */
    String incidents() {
        return counted + " and " + filter;
    }

    /** A table: each of those incidents, and each that is a part of one, with the facts of the {@code whole}. */
    String parts() {
        return parts(counted);
    }

    /** As {@link #parts()}, with incidents of other periods that may have had a unit in this. */
    String partsWithUnits() {
        return parts("true");
    }

    /** A condition: the unit was dispatched, or was asked for and came. */
    String sent() {
        return "a.id not in " + ids(links.allCalls().onlyAsked());
    }

    /** A condition: the unit is one of those chosen, and this is the only record of its time. */
    String assignments() {
        return units + " and " + NOT_COPIED;
    }

    /** A condition: the assignment does not just carry on from another. */
    String beginsResponse() {
        return "a.id not in " + ids(links.allCalls().continued());
    }

    /** A condition: the unit was dispatched, not requested, and to more than a burn or a test of part {@code p}. */
    String timed() {
        return "a.id not in " + ids(links.allCalls().all()) + " and not p.staging and p.event_type not in " + tracked;
    }

    /** The end of a condition that every part's id meets, which lets PostgreSQL read their rows as one range. */
    String idRange(PeriodSize size) {
        LongSummaryStatistics ids = LongStream.concat(
                        size.incidents() == 0 ? LongStream.empty() : LongStream.of(size.lowestId(), size.highestId()),
                        links.countsAs().keySet().stream().mapToLong(Long::longValue))
                .summaryStatistics();
        return ids.getCount() == 0 ? "= 0" : "between " + ids.getMin() + " and " + ids.getMax();
    }

    private String parts(String wanted) {
        return PARTS.replace("{incidents}", incidents())
                .replace("{counted}", counted)
                .replace("{staging}", ids(links.stagingEvents()))
                .replace("{links}", values(links.countsAs()))
                .replace("{filter}", filter)
                .replace("{wanted}", wanted);
    }

    /** Whether one of the units was sent to the incident, or to a part of it. */
    private String answered(ReportingConnection database) throws SQLException {
        String sentTo =
                "exists (select 1 from assignment a where a.incident_id = %s and " + units + " and " + sent() + ")";
        List<Long> byAPart = database.list(
                "select distinct x.whole from (values " + values(links.countsAs()) + ") x (id, whole)"
                        + " where x.id <> x.whole and " + sentTo.formatted("x.id"),
                row -> row.getLong(1));
        return "(i.id in " + ids(byAPart) + " or " + sentTo.formatted("i.id") + ")";
    }

    /** An incident from before priorities has that of its type. */
    private String ofPriority(int level, Manual manual, ReportingConnection database) throws SQLException {
        List<String> types = database
                .list(
                        "select event_type from incident i where priority is null and " + PeriodSize.opened(period)
                                + " union select event_type from incident where id in "
                                + ids(links.countsAs().values()),
                        row -> row.getString(1))
                .stream()
                .filter(type -> Tallies.priorityOf(type, manual) == level)
                .toList();
        return "(i.priority = " + level + " or (i.priority is null and i.event_type in " + codes(types) + "))";
    }

    private static List<Long> unitsOf(long agency, ReportingConnection database) throws SQLException {
        return database.list(
                "select u.id from unit u join station s on s.id = u.station_id where s.agency_id = " + agency,
                row -> row.getLong(1));
    }

    private static String values(Map<Long, Long> pairs) {
        return pairs.isEmpty()
                ? "(0, 0)"
                : pairs.entrySet().stream()
                        .map(it -> "(" + it.getKey() + ", " + it.getValue() + ")")
                        .collect(joining(", "));
    }
}
