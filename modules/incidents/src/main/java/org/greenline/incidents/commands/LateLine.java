package org.greenline.incidents.commands;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;

/** A line that is sent again some time after it was typed, by when its unit may be on another call. */
record LateLine(Duration age) {

    /** What has happened meanwhile to an incident or a unit that the decision changes. Empty if nothing has. */
    Optional<String> overtakenBy(Decision decision) {
        if (age.isZero()) {
            return Optional.empty();
        }
        Stream<String> onIncidents = decision.changes(StateChange.Logged.class).stream()
                .map(it -> it.entry().incidentId())
                .filter(Objects::nonNull)
                .distinct()
                .map(decision::incident)
                .flatMap(incident -> latestAct(decision, incident.id()).stream()
                        .map(line -> "#%d (%s at %s) has changed: %s"
                                .formatted(
                                        incident.id(),
                                        incident.type(),
                                        incident.scene().locationText(),
                                        line.wording())));
        Stream<String> ofUnits = decision.changes(StateChange.StatusSet.class).stream()
                .flatMap(it -> it.units().stream())
                .filter(unit -> unit.statusSince().isAfter(decision.when().minus(age)))
                .map(unit -> unit.designator() + " became " + unit.status().label() + ".");
        return Stream.concat(onIncidents, ofUnits).findFirst().map(it -> "Not done: since you typed it, " + it);
    }

    /** Words that people typed change no effect, and may have been struck. */
    private Optional<LogEntry> latestAct(Decision decision, long incident) {
        return decision.log(incident).stream()
                .filter(line -> line.loggedAt().isAfter(decision.when().minus(age)))
                .filter(line -> !line.kind().typedByHand() && line.kind() != LogKind.REPORT)
                .reduce((earlier, later) -> later);
    }
}
