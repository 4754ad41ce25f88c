package org.greenline.commandline;

import static java.util.Objects.requireNonNullElse;
import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static org.greenline.commandline.GrammarRule.onIncident;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.accountability.benchmarks.ReachBenchmark;
import org.greenline.accountability.benchmarks.WithdrawBenchmark;
import org.greenline.accountability.rollcall.AnswerForDivision;
import org.greenline.accountability.rollcall.AnswerRollCall;
import org.greenline.accountability.rollcall.BeginRollCall;
import org.greenline.accountability.rollcall.EndRollCall;
import org.greenline.accountability.rollcall.PutOffRollCall;
import org.greenline.accountability.rules.Benchmark;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.UnitList;
import org.greenline.incidents.organisation.AssignDivision;
import org.greenline.incidents.organisation.NameIncident;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.accountability.RollCallUnit.ParAnswer;

/** The lines that account for crews: a roll call, divisions, benchmarks and an incident's name. */
final class AccountabilityGrammar {

    /** A regular expression for its verbs that follow an incident. */
    static final String VERBS = "name|benchmark";

    /** A regular expression for its words that no list of units has. */
    static final String WORDS = "par|div|division|group";

    private static final String DIVISION = "div|division|group";

    static final List<GrammarRule> RULES = List.of(
            onIncident("par", AccountabilityGrammar::rollCall),
            GrammarRule.of(
                    GrammarRule.INCIDENT + " (?<rest>(?:" + DIVISION + ") .+) par",
                    line -> line.plain(new AnswerForDivision(line.id(), line.rest()))),
            UnitGrammar.after("par", AccountabilityGrammar::answer),
            UnitGrammar.after(
                    "(?:to )?(?<kind>" + DIVISION + ")",
                    line -> line.plain(new AssignDivision(
                            line.units("units"), line.part("kind") + " " + line.rest(), line.incident()))),
            onIncident(
                    "name",
                    line -> line.unless(
                            sentence(line),
                            new NameIncident(line.id(), line.value().equalsIgnoreCase("none") ? "" : line.value()))),
            onIncident("benchmark", AccountabilityGrammar::benchmark));

    private static final Pattern NO_PAR = Pattern.compile("(.+) (?:no|not|negative)", CASE_INSENSITIVE);
    private static final Pattern CREW_SIZE = Pattern.compile("(?:(?:with|of) )?(\\d{1,3})", CASE_INSENSITIVE);
    private static final Pattern TIMED =
            Pattern.compile("(?<name>.+?)(?:(?: at)? (?<time>" + TypedTime.PAST + "))?", CASE_INSENSITIVE);
    private static final Pattern AFTER_INCIDENT = Pattern.compile(GrammarRule.INCIDENT + " (?<rest>.+?)!*");

    private AccountabilityGrammar() {}

    /** For "#12 under control", which only the manual can tell from a line that is not understood. */
    static Optional<ParsedLine> benchmarkIn(String line, IdLookup lookup) {
        Matcher incident = AFTER_INCIDENT.matcher(line);
        if (!incident.matches()) {
            return Optional.empty();
        }
        ReachBenchmark reach = reaching(Long.parseLong(incident.group("id")), incident.group("rest"));
        return Benchmark.meant(lookup.manual(), String.valueOf(reach.benchmark()))
                .map(known -> new ParsedLine(reach, ParsedLine.Certainty.PLAIN, "", line + "!"));
    }

    private static ParsedLine rollCall(MatchedLine line) {
        String rest = line.rest().toLowerCase(Locale.ROOT);
        return line.plain(
                switch (rest) {
                    case "" -> new BeginRollCall(line.id());
                    case "end" -> new EndRollCall(line.id());
                    case "later" -> new PutOffRollCall(line.id());
                    default ->
                        rest.matches("(?:" + DIVISION + ") .+|.+ group")
                                ? new AnswerForDivision(line.id(), line.rest())
                                : new AnswerRollCall(line.units("rest"), ParAnswer.PAR, null, null, line.id());
                });
    }

    /** Any other words may say that someone is missing, so they tick nothing off. */
    private static ParsedLine answer(MatchedLine line) {
        Matcher none = NO_PAR.matcher(line.part("units"));
        if (none.matches()) {
            return line.plain(new AnswerRollCall(
                    UnitList.split(none.group(1), line.lookup().manual()),
                    ParAnswer.NO_PAR,
                    null,
                    line.rest(),
                    line.incident()));
        }
        Matcher size = CREW_SIZE.matcher(line.rest());
        boolean undo = line.rest().equalsIgnoreCase("undo");
        if (!line.rest().isEmpty() && !undo && !size.matches()) {
            throw CommandGrammar.bad(
                    "Nothing was ticked off: only the crew's size may follow \"par\". If someone is missing, write \"%1$s no par\" or \"%1$s mayday\", and then the words."
                            .formatted(line.part("units")));
        }
        return line.plain(new AnswerRollCall(
                line.units("units"),
                undo ? ParAnswer.NOT_ANSWERED : ParAnswer.PAR,
                size.matches() ? Integer.valueOf(size.group(1)) : null,
                null,
                line.incident()));
    }

    private static ParsedLine benchmark(MatchedLine line) {
        String withdrawn = line.value().replaceFirst("(?i)^undo:? ", "");
        return line.plain(
                withdrawn.equals(line.value())
                        ? reaching(line.id(), withdrawn)
                        : new WithdrawBenchmark(line.id(), withdrawn));
    }

    private static ReachBenchmark reaching(long incident, String words) {
        Matcher timed = TIMED.matcher(words);
        return timed.matches()
                ? new ReachBenchmark(incident, timed.group("name"), requireNonNullElse(timed.group("time"), ""))
                : new ReachBenchmark(incident, words, "");
    }

    /** "Name of the owner is…" is for the log, and may be a person's. */
    private static Optional<RadioTrafficCheck.Doubt> sentence(MatchedLine line) {
        return line.rest().matches("(?i)(?:of|is|was|on|and|for|unknown|not)\\b.*|\\S+(?: \\S+){4,}")
                ? Optional.of(new RadioTrafficCheck.Doubt(
                        "“" + line.rest() + "” does not look like an incident's name.", true))
                : Optional.empty();
    }
}
