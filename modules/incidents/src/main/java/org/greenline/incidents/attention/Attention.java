package org.greenline.incidents.attention;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/**
 * What needs a dispatcher now, most urgent first.
 *
 * @param nextDueAt when this will next differ by the passing of time alone; absent while no timer runs
 */
public record Attention(
        List<Emergency> emergencies,
        List<Overdue> overdue,
        List<Offer> offers,
        @Nullable Instant nextDueAt) {

    public static Attention of(
            Manual manual,
            List<IncidentModel> open,
            List<UnitView> fleet,
            ZonedDateTime now,
            List<AlarmSource> sources) {
        List<IncidentModel> byUrgency = open.stream()
                .sorted(comparingInt((IncidentModel it) -> it.bare().priority())
                        .thenComparing(it -> it.bare().id()))
                .toList();
        Map<Long, UnitView> units = new LinkedHashMap<>();
        fleet.forEach(unit -> units.put(unit.id(), unit));
        Timers timers = new Timers(manual, units, now);
        byUrgency.forEach(timers::run);
        fleet.forEach(timers::run);
        sources.forEach(source -> source.timers(manual, byUrgency, units).forEach(timers::run));
        UnitOffers offers = new UnitOffers(manual, byUrgency, units, now.toInstant());
        List<Offer> made = offers.all();
        return new Attention(
                sources.stream()
                        .flatMap(source -> source.emergencies().stream())
                        .toList(),
                timers.overdue(),
                made,
                Stream.concat(timers.running(), offers.lapses())
                        .min(naturalOrder())
                        .orElse(null));
    }
}
