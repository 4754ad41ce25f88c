package org.greenline.review.statistics;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.review.Period;
import org.greenline.review.statistics.Statistics.Breakdown;
import org.greenline.review.statistics.Statistics.Times;
import org.greenline.tables.files.Format;

/** The times and unit hours as one table. Each row repeats the period and the filter, so that files can be joined. */
public record StatisticsSheet(Statistics figures, Period period, ZoneId zone) {
    private static final List<String> HEADER = Stream.of(
                    Stream.of("by", "code", "name", "incidents", "responses", "unit_hours"),
                    Stream.of("turnout", "travel", "response")
                            .flatMap(
                                    time -> Stream.of("median", "p90", "target", "within_target", "counted", "left_out")
                                            .map(figure -> time + "_" + figure)),
                    Stream.of("from", "to", "only_agency", "only_area", "only_type", "only_priority", "sample_data"))
            .flatMap(it -> it)
            .toList();

    public String fileName(Format format) {
        return "statistics-" + period.firstDay(zone) + "-to-" + period.lastDay(zone) + "." + format.extension();
    }

    public void write(Format format, OutputStream out) throws IOException {
        List<List<?>> rows = new ArrayList<>(List.of(row("all", figures.total())));
        figures.timesByAgency().forEach(it -> rows.add(row("agency", it)));
        figures.timesByType().forEach(it -> rows.add(row("type", it)));
        figures.timesByPriority().forEach(it -> rows.add(row("priority", it)));
        format.write("statistics", HEADER, rows, out);
    }

    private List<Object> row(String by, Breakdown it) {
        List<Object> cells =
                new ArrayList<>(List.of(by, it.code(), it.name(), it.incidents(), it.responses(), it.unitHours()));
        for (Times times : List.of(it.turnout(), it.travel(), it.response())) {
            cells.addAll(List.of(
                    requireNonNullElse(times.median(), ""),
                    requireNonNullElse(times.p90(), ""),
                    times.target(),
                    times.withinTarget(),
                    times.counted(),
                    times.leftOut()));
        }
        StatisticsFilter only = figures.filter();
        cells.addAll(List.of(
                period.firstDay(zone).toString(),
                period.lastDay(zone).toString(),
                only.agency(),
                only.area(),
                only.type(),
                only.priority(),
                figures.samples() > 0 ? "yes" : "no"));
        return cells;
    }
}
