package org.greenline.review.records;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Who had command of an incident, in turn. The incident itself keeps only the last, so this is read from the log.
 *
 * @param takenBack the lines on which command changed by a report that was later struck, or a status that was undone
 */
record CommandHistory(List<Spell> spells, List<LogEntry> takenBack) {
    private static final String HAS_COMMAND = " has command.";
    private static final String HAS_LEFT = " has left. Nobody has command.";
    private static final String NOBODY = "Nobody";

    /** One unit's time in command. It has no end if the unit has command still, or had it to the last close. */
    record Spell(String designator, Instant from, @Nullable Instant until) {
        String when(FormLayout layout) {
            return "from " + layout.brief(from) + (until == null ? "" : "\nto " + layout.brief(until));
        }
    }

    static CommandHistory of(Dossier dossier) {
        List<LogEntry> passes = passes(dossier);
        Map<Instant, Instant> reportsStruck = struck(dossier, LogKind.REPORT);
        Map<Instant, Instant> statusesStruck = struck(dossier, LogKind.STATUS);
        List<LogEntry> takenBack = new ArrayList<>();
        List<LogEntry> changes = new ArrayList<>();
        String holder = NOBODY;
        for (int n = 0; n < passes.size(); n++) {
            LogEntry line = passes.get(n);
            LogEntry next = n + 1 < passes.size() ? passes.get(n + 1) : null;
            if (next != null && reportsStruck.containsKey(line.loggedAt())) {
                takenBack.add(line);
            } else if (next != null
                    && line.wording().equals(holder(next) + HAS_LEFT)
                    && next.loggedAt().equals(statusesStruck.get(line.loggedAt()))) {
                takenBack.addAll(List.of(line, next));
            } else if (!holder(line).equals(holder)) {
                holder = holder(line);
                changes.add(line);
            }
        }
        List<Spell> spells = new ArrayList<>();
        for (int n = 0; n < changes.size(); n++) {
            LogEntry line = changes.get(n);
            if (!holder(line).equals(NOBODY)) {
                Instant until = n + 1 < changes.size() ? end(dossier, line, changes.get(n + 1)) : null;
                spells.add(new Spell(holder(line), line.loggedAt(), until));
            }
        }
        return new CommandHistory(spells, takenBack);
    }

    /** A line for each spell. */
    String inWords(FormLayout layout) {
        return spells.stream()
                .map(spell -> spell.designator() + " " + spell.when(layout))
                .collect(joining("\n"));
    }

    /** The lines that say who has command. After a close that was not the last, nobody has. */
    private static List<LogEntry> passes(Dossier dossier) {
        List<String> units = dossier.designators();
        long reopened = dossier.log().stream()
                .filter(line -> line.kind() == LogKind.REOPENED)
                .mapToLong(LogEntry::id)
                .max()
                .orElse(0);
        return dossier.log().stream()
                .filter(line -> line.kind() == LogKind.CLOSED
                        ? line.id() < reopened
                        : line.kind() == LogKind.REPORT && line.wording().endsWith(HAS_COMMAND))
                .filter(line -> holder(line).equals(NOBODY) || units.contains(holder(line)))
                .toList();
    }

    /** When each struck line of a kind was logged, and when it was struck. The lines of one act share their instant. */
    private static Map<Instant, Instant> struck(Dossier dossier, LogKind kind) {
        Map<Long, Instant> logged = dossier.log().stream()
                .filter(line -> line.kind() == kind)
                .collect(toMap(LogEntry::id, LogEntry::loggedAt));
        return dossier.log().stream()
                .filter(line -> logged.containsKey(line.strikes()))
                .collect(toMap(line -> logged.get(line.strikes()), LogEntry::loggedAt, (first, later) -> first));
    }

    /** A unit's leaving may have been entered late, or corrected since. */
    private static Instant end(Dossier dossier, LogEntry began, LogEntry ended) {
        Optional<Instant> left = dossier.runs().stream()
                .filter(run -> run.designator().equals(holder(began)))
                .map(Run::assignment)
                .filter(it -> !it.dispatchedAt().isAfter(began.loggedAt()))
                .reduce((earlier, later) -> later)
                .flatMap(it -> Optional.ofNullable(it.releasedAt()))
                .filter(at -> ended.wording().endsWith(HAS_LEFT) && at.isBefore(ended.loggedAt()));
        return Stream.of(began.loggedAt(), left.orElse(ended.loggedAt()))
                .max(naturalOrder())
                .orElseThrow();
    }

    private static String holder(LogEntry line) {
        String words = line.wording();
        return line.kind() == LogKind.CLOSED || words.endsWith(HAS_LEFT)
                ? NOBODY
                : words.substring(0, words.length() - HAS_COMMAND.length());
    }
}
