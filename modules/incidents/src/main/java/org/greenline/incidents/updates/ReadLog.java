package org.greenline.incidents.updates;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.greenline.incidents.LogLine;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportOnConditions;

/** An incident's log, with what each line stands for. Entries and reports are oldest first. */
public record ReadLog(List<LogEntry> entries, List<ReportOnConditions> reports) {

    public List<LogLine> lines() {
        Set<Long> struck = struck();
        return entries.stream()
                .map(it -> LogLine.of(
                        it,
                        struck.contains(it.id()),
                        it.kind().typedByHand() || reportOf(it).isPresent()))
                .toList();
    }

    Set<Long> struck() {
        return entries.stream().map(LogEntry::strikes).filter(Objects::nonNull).collect(toSet());
    }

    /** A report's own line is the first of its kind that was not logged before it. */
    Optional<ReportOnConditions> reportOf(LogEntry line) {
        return line.kind() != LogKind.REPORT
                ? Optional.empty()
                : reports.stream()
                        .filter(report -> entries.stream()
                                .filter(it -> it.kind() == LogKind.REPORT
                                        && !it.loggedAt().isBefore(report.reportedAt()))
                                .findFirst()
                                .filter(line::equals)
                                .isPresent())
                        .findFirst();
    }

    /** Calls and their lines are paired from the last one back, since a first call with no words has no line. */
    Optional<IncidentCall> callOf(LogEntry line, List<IncidentCall> calls) {
        long later = entries.stream()
                .filter(it -> it.kind() == LogKind.CALL && it.id() > line.id())
                .count();
        return line.kind() == LogKind.CALL && later < calls.size()
                ? Optional.of(calls.get(calls.size() - 1 - (int) later))
                : Optional.empty();
    }
}
