package org.greenline.incidents.commands;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;

/**
 * A line that is sent again some time after it was typed, by when its unit may be on another call.
 *
 * @param firstTried by the server's clock, so that the time which this try spends on its way counts too
 */
public record LateLine(Instant firstTried) {

    /** For a first try, which nothing has overtaken. */
    public static final LateLine NONE = new LateLine(Instant.MAX);

    /** What has happened meanwhile to an incident or a unit that the decision changes. Empty if nothing has. */
    Optional<String> overtakenBy(Decision decision) {
        if (equals(NONE)) {
            return Optional.empty();
        }
        // Another person's page bears only on a page, which may contradict it.
        boolean pages = decision.logs(LogKind.PAGE);
        Predicate<LogEntry> bearsOnIt = line ->
                line.kind() != LogKind.PAGE || (pages && !line.loggedBy().equals(Caller.SYSTEM));
        Stream<String> onIncidents = decision.incidentsLoggedOn()
                .map(decision::incident)
                .flatMap(incident -> latestAct(decision, incident.id(), bearsOnIt).stream()
                        .map(line -> "#%d (%s at %s) has changed: %s"
                                .formatted(
                                        incident.id(),
                                        incident.type(),
                                        incident.scene().locationText(),
                                        line.wording())));
        Stream<String> ofUnits = decision.changes(StateChange.StatusSet.class).stream()
                .flatMap(it -> it.units().stream())
                .filter(unit -> unit.statusSince().isAfter(firstTried))
                .map(unit -> unit.designator() + " became " + unit.status().label() + ".");
        return Stream.concat(onIncidents, ofUnits).findFirst().map(it -> "Not done: since you typed it, " + it);
    }

    /** The same for a form's act, which only some kinds of change can overtake. */
    Optional<String> overtakenBy(Snapshot at, long incident, Predicate<LogEntry> bearsOnIt) {
        return latestAct(at, incident, bearsOnIt)
                .map(line -> "Not done: since you entered it, #%d has changed: %s Enter it again if it is still right."
                        .formatted(incident, line.wording()));
    }

    /** Words that people typed change no effect, and may have been struck. */
    private Optional<LogEntry> latestAct(Snapshot at, long incident, Predicate<LogEntry> bearsOnIt) {
        return at.log(incident).stream()
                .filter(line -> line.loggedAt().isAfter(firstTried) && bearsOnIt.test(line))
                .filter(line -> !line.kind().typedByHand() && line.kind() != LogKind.REPORT)
                .reduce((earlier, later) -> later);
    }
}
