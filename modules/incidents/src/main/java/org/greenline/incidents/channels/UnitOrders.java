package org.greenline.incidents.channels;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.greenline.incidents.commands.Decision;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.RadioPlan;
import org.jspecify.annotations.Nullable;

/**
 * What one unit is told: its channels, and the one place that it is to go to. Its tasks and its pages are worded from this.
 *
 * @param place empty when it goes straight to the scene, or has arrived
 * @param team absent once it has arrived, and for a unit that was not asked for with a team
 */
public record UnitOrders(
        RadioPlan channels, String place, @Nullable TeamPosting team) {

    public static UnitOrders of(Decision decision, Incident incident, Assignment held) {
        RadioPlan plan = incident.radioPlan();
        TeamPosting team = teamOf(decision, held);
        RadioPlan usual = usualChannels(decision, incident, held);
        RadioPlan channels = new RadioPlan(
                held.channel().isEmpty() ? usual.commandChannel() : held.channel(), usual.tacticalChannel(), "");
        if (held.arrived()) {
            return new UnitOrders(channels, "", null);
        }
        String place = team != null
                ? team.place(plan.stagingArea(), incident.scene().locationText())
                : decision.consequences().stream()
                        .flatMap(it -> it.stagingOf(decision, held).stream())
                        .findFirst()
                        .orElse(plan.stagingArea());
        return new UnitOrders(channels, place, team);
    }

    /** The designators of those that have the same orders, in the order of the first of each. */
    public static Map<UnitOrders, List<String>> grouped(Decision decision, Incident incident, List<Assignment> held) {
        return held.stream()
                .collect(groupingBy(
                        it -> of(decision, incident, it),
                        LinkedHashMap::new,
                        mapping(Assignment::designator, toList())));
    }

    /** Empty when there is nothing to say. */
    public String inWords() {
        return team == null
                ? new RadioPlan(channels.commandChannel(), channels.tacticalChannel(), place).inWords()
                : team.orders(place, channels);
    }

    /** Says who is not to follow the incident when it moves. Empty, or a sentence after a space for each other place. */
    public static String unchangedPlaces(Decision decision, Incident incident, List<Assignment> held) {
        Map<String, List<String>> places = new LinkedHashMap<>();
        grouped(decision, incident, held).forEach((orders, units) -> {
            if (!orders.place.isEmpty() && !orders.place.equals(incident.scene().locationText())) {
                places.computeIfAbsent(orders.place, place -> new ArrayList<>()).addAll(units);
            }
        });
        return places.entrySet().stream()
                .map(it -> " %s: still report to %s.".formatted(String.join(", ", it.getValue()), it.getKey()))
                .collect(joining());
    }

    /** Those of its team, or else of its incident. */
    static RadioPlan usualChannels(Decision decision, Incident incident, Assignment held) {
        TeamPosting team = teamOf(decision, held);
        return team == null ? incident.radioPlan() : team.channels(incident.radioPlan());
    }

    private static @Nullable TeamPosting teamOf(Decision decision, Assignment held) {
        return held.team().isEmpty()
                ? null
                : TeamPostings.in(decision)
                        .flatMap(it -> it.postingOf(decision, held.incidentId(), held.team()).stream())
                        .findFirst()
                        .orElse(null);
    }
}
