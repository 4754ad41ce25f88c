package org.greenline.review.statistics;

import static java.util.stream.Collectors.joining;
import static org.greenline.review.statistics.SqlText.codes;
import static org.greenline.review.statistics.SqlText.ids;
import static org.greenline.review.statistics.SqlText.notIn;
import static org.greenline.review.statistics.SqlText.text;

import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;

/** Which incidents and assignments count, as SQL. An incident is {@code i}, and an assignment {@code a}. */
final class CountedRows {
    /** A merge ended it, and a copy went on with its times. */
    static final String NOT_COPIED = "a.disposition not like 'Merged into #%'";

    /** Asked plainly for a null, H2 would go through that column's index, and so through all the years. */
    private static final String NOT_MERGED = "(i.merged_into is null or i.merged_into < 0)";

    private final PeriodSize size;
    private final IncidentLinks links;
    private final String filter;
    private final String units;
    private final String opened;
    private final String answered;
    private final String tracked;

    CountedRows(PeriodSize size, CheckedFilter only, Manual manual, ReportingConnection database) throws SQLException {
        this.size = size;
        links = IncidentLinks.around(size.period(), database);
        filter = Stream.of(
                        only.area() == null ? "true" : "i.agency = " + text(only.area()),
                        only.type() == null ? "true" : "i.event_type = " + text(only.type()),
                        only.priority() == null ? "true" : ofPriority(only.priority(), manual, database))
                .collect(joining(" and "));
        units = only.agency() == null ? "true" : "a.unit_id in " + ids(unitsOf(only.agency(), database));
        opened = PeriodSize.opened(size.period()) + " and " + NOT_MERGED + " and "
                + notIn("i.id", links.stagingEvents());
        answered = only.agency() == null ? "true" : answered(database);
        tracked = codes(EventCatalogue.of(manual).all().stream()
                .filter(EventType::trackingOnly)
                .map(type -> type.code().text())
                .toList());
    }

    /** A condition: the period's incidents. */
    String incidents() {
        return opened + " and " + filter + " and " + answered;
    }

    /**
     * The query twice: for the many incidents that stand alone, and for the few that are linked. The counts of the two
     * add up. Read as one table, they would all have to be copied first.
     *
     * <ul>
     *   <li>{@code {parts}} is a table of the incidents and their parts, in which {@code i} is the whole
     *   <li>{@code {ofPart column}} and {@code {ofWhole column}} say that a column has the id of the one or the other
     *   <li>{@code {staging}} says that the part is a staging event
     *   <li>{@code {incidents}} says that the whole is one of the period's
     *   <li>{@code {withUnits}} also takes in those of other periods that may have had a unit in this. {@code {opened}}
     *       tells them apart
     * </ul>
     */
    List<String> overParts(String query) {
        String alone = notIn("i.id", links.countsAs().keySet());
        return List.of(
                query.replace("{parts}", "incident i")
                        .replaceAll("\\{ofPart (.+?)}", "$1 = i.id and $1 " + size.idRange())
                        .replaceAll("\\{ofWhole (.+?)}", "$1 = i.id and $1 " + size.idRange())
                        .replace("{staging}", "false")
                        .replace("{opened}", "true")
                        .replace("{incidents}", alone + " and " + incidents())
                        .replace("{withUnits}", alone + " and " + opened + " and " + filter),
                query.replace("{parts}", linked() + " left join incident i on i.id = x.whole")
                        .replaceAll("\\{ofPart (.+?)}", "$1 = x.id")
                        .replaceAll("\\{ofWhole (.+?)}", "$1 = i.id")
                        .replace("{staging}", "(x.id in " + ids(links.stagingEvents()) + ")")
                        .replace("{opened}", opened)
                        .replace("{incidents}", incidents())
                        .replace("{withUnits}", filter));
    }

    /** A condition: the unit was dispatched, or was asked for and came. */
    String sent() {
        return notIn("a.id", links.allCalls().onlyAsked());
    }

    /** A condition: the unit is one of those chosen, and this is the only record of its time. */
    String assignments() {
        return units + " and " + NOT_COPIED;
    }

    /** A condition: the assignment does not just carry on from another. */
    String beginsResponse() {
        return notIn("a.id", links.allCalls().continued());
    }

    /** A condition: the unit was dispatched, not requested, and to more than a burn or a test. For {@link #overParts}. */
    String timed() {
        return notIn("a.id", links.allCalls().all()) + " and not {staging} and i.event_type not in " + tracked;
    }

    /** Whether one of the units was sent to the incident, or to a part of it. */
    private String answered(ReportingConnection database) throws SQLException {
        String sentTo =
                "exists (select 1 from assignment a where a.incident_id = %s and " + units + " and " + sent() + ")";
        List<Long> byAPart = database.list(
                "select distinct x.whole from " + linked() + " where x.id <> x.whole and " + sentTo.formatted("x.id"),
                row -> row.getLong(1));
        return "(i.id in " + ids(byAPart) + " or " + sentTo.formatted("i.id and a.incident_id " + size.idRange()) + ")";
    }

    /** An incident from before priorities has that of its type. */
    private String ofPriority(int level, Manual manual, ReportingConnection database) throws SQLException {
        List<String> types = database
                .list(
                        "select event_type from incident i where priority is null and "
                                + PeriodSize.opened(size.period())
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

    private String linked() {
        return links.countsAs().isEmpty()
                ? "(values (0, 0)) x (id, whole)"
                : links.countsAs().entrySet().stream()
                        .map(it -> "(" + it.getKey() + ", " + it.getValue() + ")")
                        .collect(joining(", ", "(values ", ") x (id, whole)"));
    }
}
