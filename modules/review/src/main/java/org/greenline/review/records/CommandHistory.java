package org.greenline.review.records;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Who had command of an incident, in turn. The incident itself keeps only the last, so this is read from the log.
 *
 * @param takenBack the lines on which a report took command, and was later struck through
 */
record CommandHistory(List<Spell> spells, List<LogEntry> takenBack) {
    private static final String HAS_COMMAND = " has command.";
    private static final String NOBODY = "Nobody";

    /** One unit's time in command. The last has no end. */
    record Spell(String designator, Instant from, @Nullable Instant until) {
        String when(FormLayout layout) {
            return "from " + layout.brief(from) + (until == null ? "" : "\nto " + layout.brief(until));
        }
    }

    static CommandHistory of(Dossier dossier) {
        Set<Long> struck = dossier.struck();
        List<LogEntry> reports = dossier.log().stream()
                .filter(line -> line.kind() == LogKind.REPORT)
                .toList();
        Set<Instant> struckAt = reports.stream()
                .filter(line -> struck.contains(line.id()))
                .map(LogEntry::loggedAt)
                .collect(toSet());
        List<String> units = dossier.designators();
        List<LogEntry> passes = reports.stream()
                .filter(line -> line.wording().endsWith(HAS_COMMAND))
                .filter(line -> holder(line).equals(NOBODY) || units.contains(holder(line)))
                .toList();
        List<LogEntry> takenBack = new ArrayList<>();
        List<LogEntry> changes = new ArrayList<>();
        String holder = NOBODY;
        for (int n = 0; n < passes.size(); n++) {
            LogEntry line = passes.get(n);
            if (n < passes.size() - 1 && struckAt.contains(line.loggedAt())) {
                takenBack.add(line);
            } else if (!holder(line).equals(holder)) {
                holder = holder(line);
                changes.add(line);
            }
        }
        List<Spell> spells = new ArrayList<>();
        for (int n = 0; n < changes.size(); n++) {
            LogEntry line = changes.get(n);
            if (!holder(line).equals(NOBODY)) {
                Instant until = n + 1 < changes.size() ? changes.get(n + 1).loggedAt() : null;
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

    private static String holder(LogEntry line) {
        return line.wording().substring(0, line.wording().length() - HAS_COMMAND.length());
    }
}
