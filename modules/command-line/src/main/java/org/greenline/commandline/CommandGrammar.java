package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static org.greenline.commandline.GrammarRule.INCIDENT;
import static org.greenline.commandline.GrammarRule.onIncident;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.allcall.commands.AnswerAllCall;
import org.greenline.escalation.Ask;
import org.greenline.escalation.commands.CancelRequest;
import org.greenline.escalation.commands.LawStarted;
import org.greenline.escalation.commands.RequestLaw;
import org.greenline.escalation.commands.RequestUnits;
import org.greenline.incidents.channels.EstablishChannels;
import org.greenline.incidents.channels.MoveToChannel;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.incidents.commands.Grammar;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.ParsedLine.Certainty;
import org.greenline.incidents.commands.UnitList;
import org.greenline.incidents.dispatch.SendUnits;
import org.greenline.incidents.reports.PassCommand;
import org.greenline.incidents.tasks.TickOff;
import org.greenline.incidents.updates.AddNote;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.incidents.updates.CloseIncident;
import org.greenline.incidents.updates.NoteFromUnit;
import org.greenline.incidents.updates.ShowIncident;
import org.greenline.kernel.BadInput;
import org.greenline.paging.PageUpdate;
import org.greenline.paging.SettlePage;

/** Every line that the command line understands. No two rules fit one line, so their order does not matter. A mayday comes before them all. */
@Stateless
@PermitAll
public class CommandGrammar implements Grammar {

    private static final String UNITS = UnitGrammar.UNITS;

    private static final List<GrammarRule> OWN = List.of(
            GrammarRule.of(INCIDENT, line -> line.plain(new ShowIncident(line.id()))),
            onIncident("send|dispatch", CommandGrammar::send),
            onIncident("note", line -> line.plain(new AddNote(line.id(), line.rest())))
                    .endingInText(),
            onIncident("page", line -> line.plain(new PageUpdate(line.id(), line.rest()))),
            onIncident("type", line -> line.plain(new ChangeType(line.id(), line.rest()))),
            onIncident("done", line -> line.unless(RadioTrafficCheck.ofDone(line), new TickOff(line.id(), null))),
            onIncident(
                    "close",
                    line -> line.unless(
                            RadioTrafficCheck.ofDisposition(line), new CloseIncident(line.id(), line.rest()))),
            onIncident(
                    "cmd|channel",
                    line -> line.unless(
                            RadioTrafficCheck.ofChannel(line, line.value()),
                            new EstablishChannels(line.id(), noCommand(line), null, null))),
            onIncident(
                    "tac",
                    line -> line.unless(
                            RadioTrafficCheck.ofChannel(line, line.value()),
                            new EstablishChannels(line.id(), null, noCommand(line), null))),
            onIncident("staging", CommandGrammar::staging),
            onIncident("move", CommandGrammar::move),
            onIncident("ic", line -> line.plain(new PassCommand(line.id(), line.value()))),
            onIncident("upgrade", line -> request(line, new Ask.Upgrade(line.rest()))),
            onIncident("alarm", line -> request(line, new Ask.Alarm(level(line.rest())))),
            onIncident(
                    "st",
                    line -> request(
                            line, TeamWords.read(line.rest(), line.now()).strikeTeam())),
            onIncident(
                    "tf",
                    line -> request(
                            line, TeamWords.read(line.rest(), line.now()).taskForce())),
            onIncident("need", line -> request(line, new Ask.Resources(line.rest()))),
            GrammarRule.of(
                    INCIDENT
                            + " (?<verb>law)\\b(?<literal> ?:)? ?(?<rest>(?<urgency>(?:code ?)?\\d*),? ?(?<nature>.*))",
                    line -> line.unless(
                            RadioTrafficCheck.ofLaw(line),
                            new RequestLaw(line.id(), line.part("urgency"), line.part("nature")))),
            GrammarRule.of(
                    INCIDENT + " (?:discreet (?=.)|(?=code ?\\d))(?<rest>.*)",
                    line -> line.plain(RequestLaw.discreetly(line.id(), line.rest()))),
            GrammarRule.of(
                            "(?<units>" + UNITS + ") note:? (?<rest>.+)",
                            line -> line.plain(new NoteFromUnit(line.part("units"), line.rest())))
                    .endingInText(),
            GrammarRule.of(
                    "(?:(?:send|dispatch) )?(?<units>" + UNITS
                            + ") (?:(?:to|dispatch) |(?=#))(?<sign>#)? ?(?<id>\\d{1,15})",
                    CommandGrammar::sendTo),
            GrammarRule.of(
                    "(?=(?:.* )?(?:" + StatusWords.ANY + ")$|(?:" + StatusWords.ANY + ") )(?=.* )(?<rest>" + UNITS
                            + ")",
                    line -> line.plain(
                            StatusWords.read(line.rest(), line.lookup().manual()))),
            GrammarRule.of(
                    "(?<units>" + UNITS + ") confirm(?:ed|s)?",
                    line -> line.plain(new AnswerAllCall(null, line.part("units"), true, null))),
            GrammarRule.of(
                    "(?<units>" + UNITS + ") decline[ds]?(?: (?<rest>.+))?",
                    line -> line.plain(new AnswerAllCall(null, line.part("units"), false, line.rest()))),
            byNumber("cancel", CancelRequest::new),
            byNumber("handled", LawStarted::new),
            byNumber("resend", page -> new SettlePage(page, true)),
            byNumber("dismiss", page -> new SettlePage(page, false)));

    static final List<GrammarRule> RULES = Stream.of(
                    OWN,
                    TeamLines.RULES,
                    AllCallGrammar.RULES,
                    IncidentStateGrammar.RULES,
                    UnitGrammar.RULES,
                    PremiseGrammar.RULES,
                    AccountabilityGrammar.RULES,
                    CasualtyGrammar.RULES,
                    MutualAidGrammar.RULES,
                    HandoverGrammar.RULES)
            .flatMap(List::stream)
            .toList();

    private static final Pattern AFTER_INCIDENT = Pattern.compile(INCIDENT + " (?<rest>.+)");
    private static final Pattern COUNTED_KIND = Pattern.compile(
            "(?:an?|another|one|two|three|four|five|\\d) \\p{L}{3,}(?: .*)?(?<! \\d{2,9})", CASE_INSENSITIVE);
    private static final Pattern MOVE = Pattern.compile("(.+?) to (.+)", CASE_INSENSITIVE);
    private static final Pattern FORGOTTEN_SIGN =
            Pattern.compile("\\d+(?: (?:close|type|send|dispatch)\\b.*)?", CASE_INSENSITIVE);

    @Override
    public ParsedLine parse(String line, IdLookup lookup) {
        return MaydayLine.read(line, lookup)
                .orElseGet(() -> TeamLines.forWholeTeam(read(TeamLines.withTeamJoined(line, lookup), lookup), lookup));
    }

    private static ParsedLine read(String line, IdLookup lookup) {
        for (GrammarRule rule : RULES) {
            Optional<ParsedLine> parsed = rule.parse(line, lookup);
            if (parsed.isPresent()) {
                return parsed.get();
            }
        }
        Optional<ParsedLine> benchmark = AccountabilityGrammar.benchmarkIn(line, lookup);
        if (benchmark.isPresent()) {
            return benchmark.get();
        }
        Matcher incident = AFTER_INCIDENT.matcher(line);
        if (incident.matches()) {
            throw bad("After an incident comes send, note, type, done or close, or a request such as alarm, but not \""
                    + incident.group("rest").split(" ", 2)[0] + "\".");
        }
        if (FORGOTTEN_SIGN.matcher(line).matches()) {
            throw bad("Put # before an incident's number: #" + line);
        }
        throw bad("Not understood. Give a unit and a status (enroute, staged, onscene, transporting, hospital, clear,"
                + " oos), a unit and \"to #12\", or #12 and send, note, type, done or close.");
    }

    @Override
    public Optional<String> asNote(String typed, IdLookup lookup) {
        String line = typed.strip().replaceAll("\\s+", " ");
        // A premise note may hold a gate code, which stays out of the log.
        if (line.matches("(?i)\\S+(?: \\S+)?(?: \\d+)? note\\b.*|# ?\\d+ premise\\b.*")) {
            return Optional.empty();
        }
        Matcher incident = AFTER_INCIDENT.matcher(line);
        if (incident.matches()) {
            return Optional.of("#" + incident.group("id") + " note " + incident.group("rest"));
        }
        return RadioTrafficCheck.unitAtStartOf(line, lookup)
                .filter(unit -> unit.length() < line.length()
                        && !line.substring(unit.length()).matches("(?i) note\\b.*"))
                .map(unit -> unit + " note" + line.substring(unit.length()));
    }

    static BadInput bad(String message) {
        return new BadInput(CommandLine.FIELD, message);
    }

    private static GrammarRule byNumber(String verb, LongFunction<Command<?>> command) {
        return GrammarRule.of(verb + " (?<id>\\d{1,15})", line -> line.plain(command.apply(line.id())));
    }

    private static ParsedLine request(MatchedLine line, Ask ask) {
        return line.as(Certainty.PROPOSAL, new RequestUnits(line.id(), ask));
    }

    /** "Send a medic" asks for a kind, as "need" does. */
    private static ParsedLine send(MatchedLine line) {
        return COUNTED_KIND.matcher(line.rest()).matches()
                ? request(line, new Ask.Resources(line.rest()))
                : line.plain(new SendUnits(line.id(), line.rest().isEmpty() ? List.of() : line.units("rest")));
    }

    private static ParsedLine staging(MatchedLine line) {
        noCommand(line);
        return line.unless(
                RadioTrafficCheck.ofStagingArea(line), new EstablishChannels(line.id(), null, null, line.place()));
    }

    /** The line's value. The radio form sends its fields as literal lines, and a hurried command can land in one. */
    private static String noCommand(MatchedLine line) {
        String value = line.value();
        boolean startsAsOne = value.startsWith("#")
                || RadioTrafficCheck.unitAtStartOf(value, line.lookup()).isPresent();
        if (!line.part("literal").isEmpty() && startsAsOne && RULES.stream().anyMatch(rule -> rule.fits(value))) {
            throw bad("“" + value
                    + "” reads as a command, so nothing was changed. Commands go in the command line (Alt+C).");
        }
        return value;
    }

    private static ParsedLine move(MatchedLine line) {
        Matcher move = MOVE.matcher(line.rest());
        if (!move.matches()) {
            throw bad("Give the units and their new radio channel, as in \"move E1 to Control 4\".");
        }
        return line.unless(
                RadioTrafficCheck.ofNewChannel(line, move.group(2)),
                new MoveToChannel(
                        line.id(), UnitList.split(move.group(1), line.lookup().manual()), move.group(2)));
    }

    /** Without its sign, the number may be a highway or a station. */
    private static ParsedLine sendTo(MatchedLine line) {
        return line.as(
                line.part("sign").isEmpty() ? Certainty.UNUSUAL : Certainty.PLAIN,
                new SendUnits(line.id(), line.units("units")));
    }

    private static int level(String typed) {
        if (!typed.matches("\\d{1,3}")) {
            throw bad("Give the alarm's number, as in \"alarm 2\".");
        }
        return Integer.parseInt(typed);
    }
}
