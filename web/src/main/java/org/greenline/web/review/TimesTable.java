package org.greenline.web.review;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.review.statistics.Statistics.Breakdown;
import org.greenline.review.statistics.Statistics.Times;
import org.greenline.web.review.BarChart.Bar;

/**
 * The rows of one breakdown, with a bar for each time. A column's bars share a scale.
 *
 * @param parameter the filter that narrows the page to one of its rows
 */
public record TimesTable(String parameter, String heading, List<TimesRow> rows) {
    private static final List<Function<Breakdown, Times>> COLUMNS =
            List.of(Breakdown::turnout, Breakdown::travel, Breakdown::response);

    public record TimesRow(Breakdown figures, long hoursPercent, List<TimesBar> bars) {}

    /** The lengths are percentages of the column's width. */
    public record TimesBar(Times times, long median, long p90, long target, boolean over) {}

    static TimesTable of(String parameter, String heading, List<Breakdown> rows) {
        BarChart hours = new BarChart(
                rows.stream().map(it -> new Bar(it.code(), it.unitHours())).toList(), null);
        return new TimesTable(
                parameter,
                heading,
                rows.stream()
                        .map(row -> new TimesRow(
                                row,
                                hours.percent(row.unitHours()),
                                COLUMNS.stream()
                                        .map(column -> bar(
                                                column.apply(row), rows.stream().map(column)))
                                        .toList()))
                        .toList());
    }

    private static TimesBar bar(Times times, Stream<Times> column) {
        BarChart scale = new BarChart(column.map(it -> new Bar("", it.p90())).toList(), times.target());
        return new TimesBar(
                times,
                scale.percent(times.median()),
                scale.percent(times.p90()),
                scale.percent(times.target()),
                scale.over(new Bar("", times.p90())));
    }
}
