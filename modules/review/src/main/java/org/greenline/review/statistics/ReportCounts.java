package org.greenline.review.statistics;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.guidelines.ManualHistory;
import org.greenline.incidents.reports.ReportDuty;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.kernel.EventCode;
import org.greenline.review.Period;
import org.greenline.review.statistics.Statistics.Reports;

/** Counts the reports on conditions that were due, by the manual that was in force when each incident opened. */
record ReportCounts(CountedRows rows, ReportingConnection database) {

    /** A report is due from the first arrival, as corrected, unless a change of type started the clock again. */
    private static final String DUE = """
            select manual, event_type, seconds, count(*) from (
                select %s manual, event_type, %s seconds from (
                    select opened_at, event_type, reported_at,
                        case when arrived_at = report_clock then arrived_at
                            when report_clock is null then arrived_at
                            when (select count(*) from log_entry e where e.incident_id = whole and e.kind = 'TYPE'
                                and e.logged_at = report_clock) > 0 then report_clock
                            else coalesce(arrived_at, report_clock) end due_at
                    from (select i.id whole, i.opened_at, i.event_type, i.report_clock, min(a.on_scene_at) arrived_at,
                            min(r.reported_at) reported_at
                        from {parts}
                        left join assignment a on {ofPart a.incident_id} and not {staging} and %s
                        left join report_on_conditions r on {ofPart r.incident_id} and not {staging} and not r.struck
                        where i.event_type in %s and {incidents}
                        group by i.id, i.opened_at, i.event_type, i.report_clock) w) d
                where due_at is not null) t
            group by manual, event_type, seconds""";

    List<Reports> in(Period period, ManualHistory history) throws SQLException {
        List<Instant> changes = Stream.iterate(
                        period.from(),
                        at -> at.isBefore(period.until()),
                        at -> history.nextChange(at).orElse(period.until()))
                .toList();
        List<String> owed = changes.stream()
                .flatMap(at -> history.asOf(at).rules(ReportDuty.KIND).stream())
                .filter(it -> it.rule().duty().owed())
                .flatMap(it -> it.rule().types().stream())
                .map(EventCode::text)
                .distinct()
                .toList();
        Map<Duty, Histogram> delays = new EnumMap<>(Duty.class);
        Stream.of(Duty.values()).forEach(duty -> delays.put(duty, new Histogram()));
        database.each(
                rows.overParts(DUE.formatted(
                        SqlText.indexIn("opened_at", changes),
                        database.seconds("due_at", "reported_at"),
                        CountedRows.NOT_COPIED,
                        SqlText.codes(owed))),
                row -> {
                    Duty duty = ReportRules.of(history.asOf(changes.get(row.getInt(1))))
                            .state(new EventCode(row.getString(2)), null, "")
                            .duty();
                    requireNonNull(delays.get(duty)).add(row.getObject(3, Long.class), row.getInt(4));
                });
        return delays.entrySet().stream()
                .filter(it -> it.getKey().owed())
                .map(it -> reports(it.getKey(), it.getValue()))
                .toList();
    }

    private static Reports reports(Duty duty, Histogram delays) {
        return new Reports(duty, delays.timed() + delays.untimed(), delays.timed(), delays.percentile(50));
    }
}
