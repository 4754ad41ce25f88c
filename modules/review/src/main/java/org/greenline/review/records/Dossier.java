package org.greenline.review.records;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * All that is on file about an incident.
 *
 * @param answeredAt when its first call began; absent when that was not timed
 * @param runs in the order of their dispatch
 */
public record Dossier(Incident incident, @Nullable Instant answeredAt, List<Run> runs, List<LogEntry> log) {
    /**
     * One unit's time on the incident. Its kind and home are as the fleet has them now.
     *
     * @param declined whether its agency turned down an all-call's request for it
     */
    public record Run(
            Assignment assignment,
            String kind,
            @Nullable Integer type,
            String agency,
            String station,
            boolean declined) {
        public String designator() {
            return assignment.designator();
        }

        public @Nullable Instant reached(UnitStatus status) {
            return assignment.reached(status);
        }
    }

    /** What callers said and dispatchers noted, without what was struck through. */
    public List<LogEntry> comments() {
        Set<Long> struck = struck();
        return log.stream()
                .filter(entry -> entry.kind().typedByHand() && !struck.contains(entry.id()))
                .toList();
    }

    public String narrative() {
        return comments().stream()
                .filter(entry -> entry.kind() == LogKind.CALL)
                .map(LogEntry::wording)
                .findFirst()
                .orElse("");
    }

    public List<String> designators() {
        return runs.stream().map(Run::designator).distinct().toList();
    }

    /** The ids of the entries that a later one corrects. */
    Set<Long> struck() {
        return log.stream().map(LogEntry::strikes).filter(Objects::nonNull).collect(toSet());
    }

    String name() {
        return incident.type() + " at " + incident.scene().locationText();
    }
}
