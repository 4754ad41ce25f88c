package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.allcall.commands.AnswerAllCall;
import org.greenline.escalation.commands.CancelRequest;
import org.greenline.escalation.commands.FillRequest;
import org.greenline.escalation.commands.PageTeamAhead;
import org.greenline.incidents.channels.TeamPostings;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.SeveralCommands;
import org.greenline.incidents.dispatch.CancelUnits;
import org.greenline.incidents.dispatch.SendUnits;
import org.greenline.incidents.dispatch.SwapUnits;
import org.greenline.incidents.dispatch.UndoStatus;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.TeamName;
import org.greenline.schema.escalation.ResourceRequest;

/** The lines for a team that has been asked for, and what lets its designator stand where a line has one unit. */
final class TeamLines {

    private static final String STATUS = "(?:" + StatusWords.ANY + ")(?: |$)";

    /** A request's number, or its team's designator. */
    private static final String REQUEST =
            "(?<request>\\d{1,15}|(?:\\p{L}{1,9} ?)?\\d{3,6}(?: ?(?!" + STATUS + ")\\p{L}{1,2})?)";

    static final List<GrammarRule> RULES = List.of(
            GrammarRule.of(
                    "fill " + REQUEST + "(?<leader> leader(?: alone)?)?",
                    line -> line.plain(
                            new FillRequest(request(line), !line.part("leader").isEmpty()))),
            GrammarRule.of(
                    "page " + REQUEST + "(?: (?!" + STATUS + ")(?<units>" + UnitGrammar.UNITS + "))?",
                    line -> line.plain(new PageTeamAhead(
                            request(line), line.part("units").isEmpty() ? List.of() : line.units("units")))));

    private static final Pattern SPACED_TASK_FORCE =
            Pattern.compile("(# ?\\d+ )(tf|st) (\\d+\\p{L}{0,2})( .+)", CASE_INSENSITIVE);

    private TeamLines() {}

    /** In "#12 TF 7 enroute" the team is not asked for, as it is in "#12 tf 7 engines". */
    static String withTeamJoined(String line, IdLookup lookup) {
        Matcher spaced = SPACED_TASK_FORCE.matcher(line);
        if (!spaced.matches()) {
            return line;
        }
        String team = spaced.group(2) + spaced.group(3);
        String joined = spaced.group(1) + team + spaced.group(4);
        return CommandGrammar.RULES.stream().anyMatch(rule -> rule.fits(joined))
                        && !lookup.unitsOfTeam(team).isEmpty()
                ? joined
                : line;
    }

    /** A team's leader speaks for it, but an undo or an answer to an all-call is for each of its units. */
    static ParsedLine forWholeTeam(ParsedLine line, IdLookup lookup) {
        if (line.command() instanceof UndoStatus undo) {
            return forEach(line, lookup.unitsOfTeam(undo.named()), unit -> new UndoStatus(unit, undo.on()));
        } else if (line.command() instanceof AnswerAllCall it) {
            return forEach(
                    line,
                    lookup.unitsOfTeam(it.designator()),
                    unit -> new AnswerAllCall(it.allCall(), unit, it.confirmed(), it.reason()));
        } else if (line.command() instanceof SwapUnits swap) {
            Stream.of(swap.one(), swap.other()).forEach(name -> refuseTeam(name, lookup.unitsOfTeam(name)));
        } else if (line.command() instanceof CancelUnits cancel) {
            return notYetOut(cancel.named(), lookup)
                    .map(id -> doing(line, new CancelRequest(id)))
                    .orElse(line);
        } else if (line.command() instanceof SendUnits send) {
            return notYetOut(send.named(), lookup)
                    .filter(id -> lookup.incidentOf(ResourceRequest.class, id).equals(Optional.of(send.incident())))
                    .map(id -> doing(line, new FillRequest(id)))
                    .orElse(line);
        }
        return line;
    }

    private static long request(MatchedLine line) {
        String typed = line.part("request");
        return typed.matches("\\d+")
                ? Long.parseLong(typed)
                : requestFor(line.lookup(), typed)
                        .orElseThrow(() -> CommandGrammar.bad("No team called " + typed + " is waiting for units."));
    }

    /** The request of the one team that is named, if none of its units is out. */
    private static Optional<Long> notYetOut(List<String> named, IdLookup lookup) {
        return named.size() == 1
                ? requestFor(lookup, named.get(0))
                        .filter(id -> lookup.unitsOfTeam(named.get(0)).isEmpty())
                : Optional.empty();
    }

    private static Optional<Long> requestFor(IdLookup lookup, String typed) {
        return TeamName.heard(typed, RadioWords.of(lookup.manual()))
                .flatMap(name -> TeamPostings.in(lookup)
                        .flatMap(it -> it.requestFor(lookup, name).stream())
                        .findFirst());
    }

    private static ParsedLine doing(ParsedLine line, Command<?> command) {
        return new ParsedLine(command, line.certainty(), line.doubt(), line.confirming());
    }

    private static void refuseTeam(String name, List<String> units) {
        if (!units.isEmpty()) {
            throw CommandGrammar.bad("%s is a team, and a swap is of one unit for another. Name one of %s."
                    .formatted(name, String.join(", ", units)));
        }
    }

    private static ParsedLine forEach(ParsedLine line, List<String> units, Function<String, Command<?>> command) {
        return units.isEmpty()
                ? line
                : doing(line, new SeveralCommands(units.stream().map(command).toList()));
    }
}
