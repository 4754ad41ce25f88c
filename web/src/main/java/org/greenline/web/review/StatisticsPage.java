package org.greenline.web.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.review.Period;
import org.greenline.review.neris.NerisDesk;
import org.greenline.review.statistics.Statistics;
import org.greenline.review.statistics.StatisticsDesk;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.Address;
import org.greenline.web.review.Chart.Bar;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** The statistics of the period in the address. */
@Named
@RequestScoped
public class StatisticsPage {
    private static final Chart BLANK = new Chart(List.of(), null);

    @Inject
    StatisticsDesk desk;

    @Inject
    NerisDesk neris;

    @Inject
    Address address;

    @Inject
    Forms forms;

    @Inject
    Clock clock;

    private String from = "";
    private String to = "";
    private String target = "";
    private @Nullable Statistics statistics;
    private Chart types = BLANK;
    private Chart hours = BLANK;
    private Chart processing = BLANK;

    public void load() {
        address.follow(() -> {
            from = address.text("from");
            to = address.text("to");
            Period period = Period.of(from, to, clock);
            from = period.firstDay(clock.getZone()).toString();
            to = period.lastDay(clock.getZone()).toString();
            show(desk.of(period));
        });
    }

    public void saveTarget() {
        if (forms.attempt(() -> desk.setTarget(target), "The target is set.")) {
            load();
            PrimeFaces.current().ajax().update("processing");
        }
    }

    private void show(Statistics figures) {
        statistics = figures;
        target = String.valueOf(figures.processing().targetSeconds());
        types = new Chart(
                figures.byType().stream()
                        .map(it -> new Bar(it.eventType(), it.incidents()))
                        .toList(),
                null);
        hours = new Chart(
                IntStream.range(0, figures.byHour().size())
                        .mapToObj(hour ->
                                new Bar("%02d".formatted(hour), figures.byHour().get(hour)))
                        .toList(),
                null);
        processing = new Chart(
                figures.processing().trend().stream()
                        .map(it -> new Bar(
                                it.from().getMonthValue() + "/" + it.from().getDayOfMonth(), it.p90Seconds()))
                        .toList(),
                figures.processing().targetSeconds());
    }

    public @Nullable Statistics getStatistics() {
        return statistics;
    }

    public Chart getTypes() {
        return types;
    }

    public Chart getHours() {
        return hours;
    }

    public Chart getProcessing() {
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
