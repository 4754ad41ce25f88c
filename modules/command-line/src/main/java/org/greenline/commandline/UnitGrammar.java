package org.greenline.commandline;

import static java.util.Objects.requireNonNullElse;
import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static org.greenline.commandline.GrammarRule.INCIDENT;
import static org.greenline.commandline.GrammarRule.REST;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.dispatch.CancelUnits;
import org.greenline.incidents.dispatch.CheckUnits;
import org.greenline.incidents.dispatch.CorrectTime;
import org.greenline.incidents.dispatch.DivertUnits;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.incidents.dispatch.StatusDetails;
import org.greenline.incidents.dispatch.SwapUnits;
import org.greenline.incidents.dispatch.UndoStatus;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.StatusTable;
import org.greenline.schema.resources.UnitStatus;

/** The lines that name units and then what they do. One that starts with an incident holds only while they are on it. */
final class UnitGrammar {

    /** No word of a list of units is one that tells the rules apart. */
    private static final String WORD =
            "(?!(?:note|to|send|dispatch|confirm(?:ed|s)?|decline[ds]?|cancel(?:l?ed)?|divert(?:ed)?|swap|undo|ok(?:ay)?|log|premise|page|fill|substitutes?|"
                    + AccountabilityGrammar.WORDS + "|" + CasualtyGrammar.WORDS + "|" + MutualAidGrammar.WORDS
                    + ")\\b)[^\\s#]+";

    /** "Transport 1440" is a unit when more follows. */
    private static final String STATUS = "(?!transport \\d+ )(?:" + StatusWords.ANY + ")(?=[ :]|$)";

    static final String BEFORE_A_STATUS = series("(?!" + STATUS + ")" + WORD);

    /** For the other rules, none of which fits a line that starts with units and their status. */
    static final String UNITS = "(?!" + BEFORE_A_STATUS + " " + STATUS + ")" + series(WORD);

    /** Every word that makes a line one about the incident before it. */
    private static final String INCIDENT_VERBS =
            "all-?call|page|type|done|close|cmd|channel|tac|staging|move|ic|upgrade|alarm|st|tf|need|law|discreet|code ?\\d*|time|"
                    + IncidentStateGrammar.VERBS + "|" + AccountabilityGrammar.VERBS + "|" + CasualtyGrammar.VERBS + "|"
                    + MutualAidGrammar.VERBS;

    private static final String ON =
            "(?:" + INCIDENT + " (?<timed>time:? )?(?!(?:" + INCIDENT_VERBS + ")\\b|code ?\\d))?";

    private static final String TARGET = " ?(?:to )?(?<sign>#)? ?(?<to>\\d{1,15})";

    static final List<GrammarRule> RULES = List.of(
            after(STATUS, UnitGrammar::status),
            after("divert(?:ed)?", UnitGrammar::divert),
            GrammarRule.of(
                    ON + "(?<verb>divert) (?<units>" + UNITS + ")(?<rest> (?:to |(?=#))#? ?\\d{1,15})",
                    UnitGrammar::divert),
            after("swap", UnitGrammar::swap),
            after(
                    "cancel(?:l?ed)?",
                    line -> line.unless(
                            RadioTrafficCheck.ofCancellation(line),
                            new CancelUnits(line.units("units"), line.incident(), line.rest()))),
            GrammarRule.of(
                    ON + "cancel (?!\\d+$)(?<units>" + UNITS + ")",
                    line -> line.plain(new CancelUnits(line.units("units"), line.incident(), ""))),
            after("undo", line -> line.alone(new UndoStatus(line.part("units"), line.incident()))),
            after("ok(?:ay)?", line -> line.alone(new CheckUnits(line.units("units"), line.incident()))));

    private static final Pattern TO_INCIDENT = Pattern.compile(TARGET, CASE_INSENSITIVE);
    private static final Pattern TIMED =
            Pattern.compile("(?:(?:(?<words>.+?),? )??at )?(?<time>" + TypedTime.PAST + ")", CASE_INSENSITIVE);
    private static final Pattern ENDING_IN_A_TIME =
            Pattern.compile("(?<words>.+?),? (?<time>" + TypedTime.PAST + ")", CASE_INSENSITIVE);
    private static final Pattern RETURNING = Pattern.compile(
            "(?:(?<words>.+?),? )??(?:until|till|back(?: at| in| by)?|for) (?<time>" + TypedTime.COMING + ")",
            CASE_INSENSITIVE);

    private UnitGrammar() {}

    private static String series(String word) {
        return word + "(?: " + word + "){0,199}";
    }

    static GrammarRule after(String verbs, Function<MatchedLine, ParsedLine> reading) {
        return GrammarRule.of(ON + "(?<units>" + BEFORE_A_STATUS + ") (?<verb>" + verbs + ")" + REST, reading);
    }

    private static ParsedLine status(MatchedLine line) {
        UnitStatus status = StatusWords.meant(line.part("verb"));
        String words = line.rest();
        String back = "";
        String time = "";
        Matcher returning = RETURNING.matcher(words);
        Matcher timed = TIMED.matcher(words);
        Matcher lastWord = ENDING_IN_A_TIME.matcher(words);
        if (status == UnitStatus.OUT_OF_SERVICE && returning.matches()) {
            words = requireNonNullElse(returning.group("words"), "");
            back = returning.group("time");
        } else if (status == UnitStatus.OUT_OF_SERVICE && words.matches("[\\d:]+")) {
            throw CommandGrammar.bad(
                    "Write \"until %1$s\" for when it will be back, or \"at %1$s\" for when it went out."
                            .formatted(words));
        } else if (timed.matches()) {
            words = requireNonNullElse(timed.group("words"), "");
            time = timed.group("time");
        } else if (status != UnitStatus.OUT_OF_SERVICE && lastWord.matches()) {
            words = lastWord.group("words");
            time = lastWord.group("time");
        } else if (!line.part("timed").isEmpty()) {
            throw CommandGrammar.bad("Give the time after the status, as in 1402 or 5 min ago.");
        }
        StatusDetails details = StatusDetails.of(
                status, StatusTable.hasPatient(status) ? words.replaceFirst("(?i)^(?:to|at) ", "") : words, back);
        List<String> units = line.units("units");
        return line.unless(
                RadioTrafficCheck.ofStatusWords(line, status, details.words()),
                time.isEmpty()
                        ? new ReportStatus(units, status, line.incident(), details)
                        : new CorrectTime(units, status, line.incident(), time, details));
    }

    /** Without its sign, the number may be a highway or a station. */
    private static ParsedLine divert(MatchedLine line) {
        Matcher to = TO_INCIDENT.matcher(line.rest());
        if (!to.matches()) {
            throw CommandGrammar.bad(
                    "Give the incident, as in \"E1 divert #12\". For another hospital, write \"transporting\" and its name.");
        }
        return line.as(
                to.group("sign") == null ? ParsedLine.Certainty.UNUSUAL : ParsedLine.Certainty.PLAIN,
                new DivertUnits(line.units("units"), Long.parseLong(to.group("to")), line.incident()));
    }

    private static ParsedLine swap(MatchedLine line) {
        return line.plain(new SwapUnits(
                line.part("units"), line.value().replaceFirst("(?i)^(?:with|for) ", ""), line.incident()));
    }
}
