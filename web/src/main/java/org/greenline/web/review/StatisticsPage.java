package org.greenline.web.review;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.review.Period;
import org.greenline.review.neris.NerisDesk;
import org.greenline.review.search.CodeAndName;
import org.greenline.review.statistics.Statistics;
import org.greenline.review.statistics.StatisticsDesk;
import org.greenline.review.statistics.StatisticsDesk.FilterChoices;
import org.greenline.review.statistics.StatisticsFilter;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.review.BarChart.Bar;
import org.jspecify.annotations.Nullable;

/** The statistics of the period in the address. */
@Model
public class StatisticsPage {
    private static final BarChart BLANK = new BarChart(List.of(), null);

    @Inject
    StatisticsDesk desk;

    @Inject
    NerisDesk neris;

    @Inject
    PageParameters parameters;

    @Inject
    Clock clock;

    private String from = "";
    private String to = "";
    private StatisticsFilter filter = StatisticsFilter.NONE;
    private @Nullable FilterChoices choices;
    private List<TimesTable> tables = List.of();
    private @Nullable Statistics statistics;
    private BarChart types = BLANK;
    private BarChart hours = BLANK;
    private BarChart processing = BLANK;

    public void load() {
        parameters.follow(() -> {
            from = parameters.text("from");
            to = parameters.text("to");
            filter = StatisticsFilter.of(parameters::text);
            Period period = Period.of(from, to, clock);
            from = period.firstDay(clock.getZone()).toString();
            to = period.lastDay(clock.getZone()).toString();
            show(desk.of(period, filter));
        });
    }

    private void show(Statistics figures) {
        statistics = figures;
        filter = figures.filter();
        tables = Stream.of(
                        TimesTable.of("priority", "Times and unit hours by priority", figures.timesByPriority()),
                        TimesTable.of("agency", "Times and unit hours by the units’ agency", figures.timesByAgency()),
                        TimesTable.of("type", "Times and unit hours by type", figures.timesByType()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
        types = new BarChart(
                figures.byType().stream()
                        .map(it -> new Bar(it.eventType(), it.incidents()))
                        .toList(),
                null);
        hours = new BarChart(
                IntStream.range(0, figures.byHour().size())
                        .mapToObj(hour ->
                                new Bar("%02d".formatted(hour), figures.byHour().get(hour)))
                        .toList(),
                null);
        processing = new BarChart(
                figures.processing().trend().stream()
                        .map(it -> new Bar(
                                it.from().getMonthValue() + "/" + it.from().getDayOfMonth(), it.p90Seconds()))
                        .toList(),
                figures.processing().targetSeconds());
    }

    public @Nullable Statistics getStatistics() {
        return statistics;
    }

    public BarChart getTypes() {
        return types;
    }

    public BarChart getHours() {
        return hours;
    }

    public BarChart getProcessing() {
        return processing;
    }

    public int getExportLimit() {
        return NerisDesk.MOST;
    }

    public boolean hasDepartmentIds() {
        return neris.hasDepartmentIds();
    }

    public String getFrom() {
        return from;
    }

    public String getTo() {
        return to;
    }

    public StatisticsFilter getFilter() {
        return filter;
    }

    public boolean isFiltered() {
        return !filter.equals(StatisticsFilter.NONE);
    }

    /** The search has no term for the units' agency, or for a priority. */
    public boolean isSearchable() {
        return filter.agency().isEmpty() && filter.priority().isEmpty();
    }

    public FilterChoices getChoices() {
        if (choices == null) {
            choices = desk.choices();
        }
        return choices;
    }

    /** A menu keeps what the address asked for, even a retired type or a slip. */
    public List<CodeAndName> including(String chosen, List<CodeAndName> options) {
        return chosen.isEmpty() || options.stream().anyMatch(it -> it.code().equals(chosen))
                ? options
                : Stream.concat(Stream.of(new CodeAndName(chosen, "")), options.stream())
                        .toList();
    }

    public List<TimesTable> getTables() {
        return tables;
    }

    public String getQuery() {
        return queryWith("from", from);
    }

    /** The parameters of the address, with one of them changed. */
    public String queryWith(String name, String value) {
        Map<String, String> all = new TreeMap<>(Map.of(
                "from", from,
                "to", to,
                "agency", filter.agency(),
                "area", filter.area(),
                "type", filter.type(),
                "priority", filter.priority()));
        all.put(name, value);
        return all.entrySet().stream()
                .filter(it -> !it.getValue().isEmpty())
                .map(it -> it.getKey() + "=" + URLEncoder.encode(it.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }
}
