package org.greenline.web.review;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.review.statistics.StatisticsDesk;
import org.greenline.schema.review.ResponseInterval;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.jspecify.annotations.Nullable;

/** The targets' fields on the statistics page. Both maps are by the field's name. */
@Model
public class TargetsForm {
    @Inject
    StatisticsDesk desk;

    @Inject
    StatisticsPage page;

    @Inject
    Forms forms;

    private final Map<String, String> stored = new HashMap<>();
    private @Nullable Map<String, String> typed;

    public void saveProcessing() {
        save(List.of(ResponseInterval.PROCESSING), "The target is set.");
    }

    public void saveTimes() {
        save(
                List.of(ResponseInterval.TURNOUT, ResponseInterval.TRAVEL, ResponseInterval.RESPONSE),
                "The targets are set.");
    }

    public Map<String, String> getStored() {
        if (stored.isEmpty()) {
            desk.targets().forEach((interval, seconds) -> stored.put(interval.field(), seconds.toString()));
        }
        return stored;
    }

    public Map<String, String> getTyped() {
        if (typed == null) {
            typed = new HashMap<>(getStored());
        }
        return typed;
    }

    private void save(List<ResponseInterval> intervals, String confirmation) {
        forms.attempt(
                () -> desk.setTargets(
                        intervals.stream()
                                .collect(toMap(
                                        identity(),
                                        it -> Objects.toString(getTyped().get(it.field()), ""))),
                        intervals.stream().collect(toMap(identity(), it ->
                                (int) ButtonParameters.number("shown-" + it.field())))),
                confirmation);
        stored.clear();
        page.load();
    }
}
