package org.greenline.incidents.commands;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.resources.UnitView;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.TeamName;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;

/** The crew members and teams by whose names a command called units, so that its lines of the log keep who spoke. */
final class Speakers {

    private record Speaker(String name, long unit, String designator) {}

    private final Set<Speaker> speakers = new LinkedHashSet<>();

    void noteCrewMember(Snapshot at, String typed) {
        at.crewMember(typed).ifPresent(member -> {
            UnitView unit =
                    at.units(List.of(at.unitCalled(CommandLine.FIELD, typed))).get(0);
            speakers.add(new Speaker(member, unit.id(), unit.designator().text()));
        });
    }

    void noteTeam(Snapshot at, String typed, long leader) {
        TeamName.heard(typed, RadioWords.of(at.manual()))
                .ifPresent(name -> at.holding(List.of(leader)).stream()
                        .filter(held -> name.means(held.team()))
                        .forEach(held -> speakers.add(new Speaker(held.team(), leader, held.designator()))));
    }

    /**
     * @param logged the lines as the command logged them, when only a unit's own are tied to it
     * @param tied the same lines, tied to every unit that they name
     */
    List<LogEntry> credit(List<LogEntry> logged, List<LogEntry> tied) {
        List<LogEntry> lines = new ArrayList<>(tied);
        for (Speaker speaker : speakers) {
            List<Integer> own = about(speaker, logged);
            own.forEach(at -> lines.set(at, saidBy(speaker, lines.get(at))));
            if (own.isEmpty() && !logged.isEmpty()) {
                creditOnce(speaker, lines);
            }
        }
        return lines;
    }

    /** On the first line that names its unit, or else on a line of its own. */
    private static void creditOnce(Speaker speaker, List<LogEntry> lines) {
        if (lines.stream().anyMatch(line -> names(line, speaker))) {
            return;
        }
        String words = speaker.designator() + " was named as " + speaker.name() + ".";
        List<Integer> naming = about(speaker, lines);
        if (naming.isEmpty()) {
            LogEntry first = lines.get(0);
            lines.add(new LogEntry(first.incidentId(), first.loggedAt(), first.loggedBy(), LogKind.RADIO, words, null)
                    .about(List.of(speaker.unit())));
        } else {
            LogEntry line = lines.get(naming.get(0));
            lines.set(naming.get(0), line.reworded(line.wording() + " " + words));
        }
    }

    /** A correction's words are the reason for it, and are shown beside the line that it strikes. */
    private static List<Integer> about(Speaker speaker, List<LogEntry> lines) {
        return IntStream.range(0, lines.size())
                .filter(at ->
                        lines.get(at).strikes() == null && lines.get(at).units().contains(speaker.unit()))
                .boxed()
                .toList();
    }

    private static LogEntry saidBy(Speaker speaker, LogEntry line) {
        String wording = line.wording();
        String unit = speaker.designator() + ": ";
        if (line.kind().typedByHand() && wording.startsWith(unit)) {
            return line.reworded(
                    "%s (%s): %s".formatted(speaker.name(), speaker.designator(), wording.substring(unit.length())));
        }
        return names(line, speaker) ? line : line.reworded(wording + " Said by " + speaker.name() + ".");
    }

    private static boolean names(LogEntry line, Speaker speaker) {
        return Pattern.compile(Pattern.quote(speaker.name()) + "\\b")
                .matcher(line.wording())
                .find();
    }
}
