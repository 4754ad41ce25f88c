package org.greenline.incidents.dispatch;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** The lines of the log that record a unit's statuses. One that was wrong stays, and a later line strikes it. */
final class StatusLines {

    private StatusLines() {}

    static void log(
            Decision decision, UnitView unit, @Nullable Long incident, UnitStatus status, Instant at, String words) {
        log(decision, unit, incident, unit.status(), status, at, words);
    }

    static void log(
            Decision decision,
            UnitView unit,
            @Nullable Long incident,
            UnitStatus before,
            UnitStatus status,
            Instant at,
            String words) {
        String late = at.equals(decision.when())
                ? ""
                : " The time was " + TypedTime.saidToTheSecond(at, decision.localTime()) + ".";
        LogEntry line = new LogEntry(
                incident,
                decision.when(),
                decision.who(),
                LogKind.STATUS,
                unit.designator() + ": " + words + "." + late,
                null);
        decision.log(line.ofStatus(unit.id(), before, status, at));
    }

    static void strike(Decision decision, LogEntry line, String why) {
        decision.log(line.strikeThrough(decision.when(), decision.who(), why).about(line.units()));
    }

    /** Those of this turn of duty that stand, in the order in which they happened. */
    static List<LogEntry> of(Snapshot at, Assignment assignment) {
        return standing(at.log(assignment.incidentId()))
                .filter(line -> line.units().contains(assignment.unitId())
                        && !line.happenedAt().isBefore(assignment.dispatchedAt()))
                .toList();
    }

    static List<LogEntry> awayFromIncidents(Snapshot at, UnitView unit) {
        return standing(at.linesAwayFromIncidents(unit.id())).toList();
    }

    private static Stream<LogEntry> standing(List<LogEntry> log) {
        Set<Long> struck =
                log.stream().map(LogEntry::strikes).filter(Objects::nonNull).collect(toSet());
        return log.stream()
                .filter(line -> line.status() != null && !struck.contains(line.id()))
                .sorted(comparing(LogEntry::happenedAt).thenComparing(LogEntry::id));
    }
}
