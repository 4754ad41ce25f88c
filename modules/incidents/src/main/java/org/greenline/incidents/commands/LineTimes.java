package org.greenline.incidents.commands;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;

/**
 * When a console's line was begun and entered, by the server's clock. Its unit may have been sent to another call while
 * it was being typed, or on its way.
 */
public record LineTimes(Instant begun, Instant entered) {

    /** For a line that is known to be fresh. */
    public static final LineTimes NOW = new LineTimes(Instant.MAX, Instant.MAX);

    /** More than a console's reckoning of the server's clock is off by. */
    private static final Duration SLOW = Duration.ofSeconds(2);

    /** Empty unless a unit that the decision deals with has been sent since. A dispatcher's own quick lines do not count. */
    Optional<String> reassignment(Decision decision) {
        if (equals(NOW)) {
            return Optional.empty();
        }
        Set<Long> units = Stream.concat(
                        decision.logged().stream().flatMap(line -> line.units().stream()),
                        decision.changes(StateChange.StatusSet.class).stream()
                                .flatMap(it -> it.units().stream())
                                .map(UnitView::id))
                .collect(toSet());
        return decision.incidentsLoggedOn()
                .flatMap(incident -> decision.rowsOn(incident, Assignment.class).stream())
                .filter(it -> it.id() != 0
                        && (it.releasedAt() == null || decision.when().equals(it.releasedAt())))
                .filter(it -> units.contains(it.unitId()) && isNews(decision, it))
                .findFirst()
                .map(it ->
                        "Not done: since you typed it, " + it.designator() + " was sent to #" + it.incidentId() + ".");
    }

    private boolean isNews(Decision decision, Assignment assignment) {
        Instant sent = assignment.dispatchedAt();
        if (sent.isAfter(entered) && entered.plus(SLOW).isBefore(decision.when())) {
            return true;
        }
        return sent.isAfter(begun)
                && decision.log(assignment.incidentId()).stream()
                        .anyMatch(line ->
                                line.loggedAt().equals(sent) && !line.loggedBy().equals(decision.who()));
    }
}
