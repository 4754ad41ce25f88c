package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static org.greenline.commandline.GrammarRule.onIncident;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.intake.RecordCaller;
import org.greenline.incidents.priorities.SetPriority;
import org.greenline.incidents.updates.CheckIncident;
import org.greenline.incidents.updates.HoldCall;
import org.greenline.incidents.updates.MergeIncidents;
import org.greenline.incidents.updates.Relocate;
import org.greenline.incidents.updates.ReopenIncident;
import org.greenline.incidents.updates.ResumeCall;
import org.greenline.incidents.updates.SetEndTime;
import org.greenline.incidents.updates.SetSra;
import org.greenline.kernel.TypedTime;

/** The lines that say how an incident stands: its caller, priority and place, a hold, its end, a merge and a reopening. */
final class IncidentStateGrammar {

    /** A regular expression. */
    static final String VERBS = "caller|priority|hold|resume|merge|reopen|ends|location|sra";

    static final List<GrammarRule> RULES = List.of(
            onIncident("caller", IncidentStateGrammar::caller),
            onIncident("priority", IncidentStateGrammar::priority),
            onIncident("hold", IncidentStateGrammar::hold),
            onIncident("resume", line -> line.alone(new ResumeCall(line.id()))),
            onIncident("ok(?:ay)?", line -> line.alone(new CheckIncident(line.id()))),
            onIncident("merge", IncidentStateGrammar::merge),
            onIncident(
                    "reopen",
                    line -> line.unless(
                            RadioTrafficCheck.ofReopening(line), new ReopenIncident(line.id(), line.rest()))),
            onIncident("ends", line -> line.plain(new SetEndTime(line.id(), line.value()))),
            onIncident("location only|location", IncidentStateGrammar::location),
            onIncident("sra", IncidentStateGrammar::sra));

    private static final Pattern TIME_FIRST = Pattern.compile(
            "(?:(?:for|until|till) )?(?<time>" + TypedTime.COMING + ")(?:,? (?<reason>.+))?", CASE_INSENSITIVE);
    private static final Pattern TIME_LAST =
            Pattern.compile("(?<reason>.+?),? (?:for|until|till) (?<time>" + TypedTime.COMING + ")", CASE_INSENSITIVE);
    private static final Pattern INTO = Pattern.compile("(?:(?:into|with|to) )?#? ?(\\d{1,15})", CASE_INSENSITIVE);

    private IncidentStateGrammar() {}

    private static ParsedLine caller(MatchedLine line) {
        RecordCaller command = RecordCaller.typed(line.id(), line.value());
        return line.unless(RadioTrafficCheck.ofCaller(command.caller()), command);
    }

    private static ParsedLine priority(MatchedLine line) {
        if (!line.rest().matches("(?i)\\d{1,3}|auto")) {
            throw CommandGrammar.bad("Give the priority's number, as in \"priority 1\", or \"auto\" for the manual's.");
        }
        return line.plain(
                new SetPriority(line.id(), line.rest().equalsIgnoreCase("auto") ? null : Integer.valueOf(line.rest())));
    }

    private static ParsedLine hold(MatchedLine line) {
        return Stream.of(TIME_FIRST, TIME_LAST)
                .map(shape -> shape.matcher(line.rest()))
                .filter(Matcher::matches)
                .findFirst()
                .map(it -> line.unless(
                        RadioTrafficCheck.ofHoldTime(line),
                        new HoldCall(line.id(), it.group("time"), it.group("reason"))))
                .orElseGet(() -> {
                    if (line.rest().matches("(?i)(?:(?:for|until|till) )?\\d.*")) {
                        throw CommandGrammar.bad(
                                "“" + line.rest() + "” is not a time. Write 20 min, 2 h or 1430, and then any reason.");
                    }
                    return line.unless(
                            RadioTrafficCheck.ofHoldWithNoTime(line), new HoldCall(line.id(), "", line.rest()));
                });
    }

    private static ParsedLine merge(MatchedLine line) {
        Matcher into = INTO.matcher(line.rest());
        if (!into.matches()) {
            throw CommandGrammar.bad("Give the incident that is to remain, as in \"#13 merge #12\".");
        }
        return line.plain(new MergeIncidents(line.id(), Long.parseLong(into.group(1))));
    }

    private static ParsedLine location(MatchedLine line) {
        boolean replace = !line.part("verb").equalsIgnoreCase("location");
        return line.unless(
                RadioTrafficCheck.ofLocation(line), new Relocate(line.id(), Whereabouts.typed(line.value()), replace));
    }

    private static ParsedLine sra(MatchedLine line) {
        if (!line.rest().matches("(?i)yes|no|auto")) {
            throw CommandGrammar.bad("After \"sra\" comes yes, no, or auto for what the map says.");
        }
        return line.plain(new SetSra(
                line.id(),
                line.rest().equalsIgnoreCase("auto") ? null : line.rest().equalsIgnoreCase("yes")));
    }
}
