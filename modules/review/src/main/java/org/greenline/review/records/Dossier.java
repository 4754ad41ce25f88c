package org.greenline.review.records;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.incidents.organisation.Divisions;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportingParty;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.schema.resources.Visit;
import org.jspecify.annotations.Nullable;

/**
 * All that is on file about an incident.
 *
 * @param answeredAt when its first call began; absent when that was not timed
 * @param runs in the order of their dispatch, with those that had ended on a merged incident before the merge
 * @param callers those who are known, of the calls that are not struck through
 * @param merged the incidents that were merged into it
 */
public record Dossier(
        Incident incident,
        @Nullable Instant answeredAt,
        List<Run> runs,
        List<LogEntry> log,
        List<ReportingParty> callers,
        List<Dossier> merged) {
    /**
     * One unit's time on the incident. Its kind and home are as the fleet has them now.
     *
     * @param declined whether its agency turned down an all-call's request for it
     * @param allCall absent for a unit that was dispatched
     * @param visit absent for a unit of the register
     */
    public record Run(
            Assignment assignment,
            String kind,
            @Nullable Integer type,
            String agency,
            String station,
            boolean declined,
            @Nullable AllCallPlace allCall,
            @Nullable Visit visit) {

        public Run(
                Assignment assignment,
                String kind,
                @Nullable Integer type,
                String agency,
                String station,
                boolean declined,
                @Nullable AllCallPlace allCall) {
            this(assignment, kind, type, agency, station, declined, allCall, null);
        }

        public Run(
                Assignment assignment,
                String kind,
                @Nullable Integer type,
                String agency,
                String station,
                boolean declined) {
            this(assignment, kind, type, agency, station, declined, null);
        }

        Run on(AllCallPlace place) {
            return new Run(assignment, kind, type, agency, station, place.slot().declined(), place, visit);
        }

        /** Whether a merge ended it, and a copy went on with its times. */
        boolean movedByMerge() {
            return assignment.disposition().startsWith("Merged into #");
        }

        /** Its agency and station, or as much as was said of a visitor's home. */
        String home() {
            return Stream.of(agency, station).filter(it -> !it.isEmpty()).collect(joining(", "));
        }

        /** Empty unless it is a visitor that came on an order. */
        String orderNumber() {
            return visit == null ? "" : visit.orderNumber();
        }

        /** Such as "Division A"; empty for none. */
        String division() {
            return assignment.division().isEmpty() ? "" : Divisions.title(assignment.division());
        }

        public UnitTimes times() {
            return UnitTimes.of(this);
        }

        public String designator() {
            return assignment.designator();
        }

        public @Nullable Instant reached(UnitStatus status) {
            return assignment.reached(status);
        }
    }

    /** One for each time that a unit was dispatched or requested, in that order. */
    public List<UnitTimes> responses() {
        Map<Assignment, UnitTimes> byFirst = new LinkedHashMap<>();
        for (Run run : runs) {
            UnitTimes times = run.times();
            byFirst.put(times.assignments().get(0), times);
        }
        return byFirst.values().stream().sorted(comparing(UnitTimes::began)).toList();
    }

    /** When the first of it and the incidents merged into it opened. */
    public Instant firstOpenedAt() {
        return withMerged()
                .map(it -> it.incident.openedAt())
                .min(naturalOrder())
                .orElseThrow();
    }

    /** What callers said and dispatchers noted, without what was struck through. */
    public List<LogEntry> comments() {
        return standing().filter(entry -> entry.kind().typedByHand()).toList();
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

    /** Itself, then all that were merged into it or into those. */
    Stream<Dossier> withMerged() {
        return Stream.concat(Stream.of(this), merged.stream().flatMap(Dossier::withMerged));
    }

    /** Whether a merge copied the line from the other incident's log. */
    boolean isCopy(LogEntry line) {
        return line.kind() == LogKind.NOTE
                && merged.stream().anyMatch(it -> line.wording().startsWith("From #" + it.incident.id() + ": "));
    }

    /** Its own log, without what was struck through. */
    Stream<LogEntry> standing() {
        Set<Long> struck = struck();
        return log.stream().filter(entry -> !struck.contains(entry.id()));
    }

    /** The ids of the entries that a later one corrects. */
    Set<Long> struck() {
        return log.stream().map(LogEntry::strikes).filter(Objects::nonNull).collect(toSet());
    }

    String name() {
        String what = incident.type() + " at " + incident.scene().locationText();
        return incident.name().isEmpty() ? what : incident.name() + ", " + what;
    }
}
