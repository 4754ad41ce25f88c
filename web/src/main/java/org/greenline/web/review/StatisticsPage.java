package org.greenline.web.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.review.Period;
import org.greenline.review.neris.NerisDesk;
import org.greenline.review.statistics.Statistics;
import org.greenline.review.statistics.StatisticsDesk;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.review.BarChart.Bar;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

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
    Forms forms;

    @Inject
    Clock clock;

    private String from = "";
    private String to = "";
    private String target = "";
    private @Nullable Statistics statistics;
    private BarChart types = BLANK;
    private BarChart hours = BLANK;
    private BarChart processing = BLANK;

    public void load() {
        parameters.follow(() -> {
            from = parameters.text("from");
            to = parameters.text("to");
            Period period = Period.of(from, to, clock);
            from = period.firstDay(clock.getZone()).toString();
            to = period.lastDay(clock.getZone()).toString();
            show(desk.of(period));
        });
    }

    public void saveTarget() {
        String typed = target;
        boolean set = forms.attempt(
                () -> desk.setTarget((int) ButtonParameters.number("shown"), typed), "The target is set.");
        load();
        if (!set) {
            target = typed;
        }
        PrimeFaces.current().ajax().update("processing");
    }

    private void show(Statistics figures) {
        statistics = figures;
        target = String.valueOf(figures.processing().targetSeconds());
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

    public String getTarget() {
        return target;
    }

    public void setTarget(@Nullable String target) {
        this.target = requireNonNullElse(target, "");
    }
}
