package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.ParsedLine;

/**
 * One shape of line, and the command that it makes.
 *
 * @param takesConfirmation whether a final "!" confirms the line; else it is a part of the words
 */
record GrammarRule(Pattern shape, Function<MatchedLine, ParsedLine> reading, boolean takesConfirmation) {

    /** An incident is written with "#", since a bare number may as well be a unit. */
    static final String INCIDENT = "# ?(?<id>\\d{1,15})";

    /** A colon after the verb says that the rest is meant as it stands. */
    static final String REST = "(?:(?<literal> ?:) ?| |$)(?<rest>.*)";

    static GrammarRule onIncident(String verbs, Function<MatchedLine, ParsedLine> reading) {
        return of(INCIDENT + " (?<verb>" + verbs + ")" + REST, reading);
    }

    static GrammarRule of(String shape, Function<MatchedLine, ParsedLine> reading) {
        return new GrammarRule(Pattern.compile(shape, CASE_INSENSITIVE), reading, true);
    }

    GrammarRule endingInText() {
        return new GrammarRule(shape, reading, false);
    }

    boolean fits(String line) {
        return shape.matcher(words(line)).matches();
    }

    Optional<ParsedLine> parse(String line, IdLookup lookup) {
        String words = words(line);
        Matcher match = shape.matcher(words);
        return match.matches()
                ? Optional.of(reading.apply(new MatchedLine(match.group(), match, !words.equals(line), lookup)))
                : Optional.empty();
    }

    private String words(String line) {
        return takesConfirmation ? line.replaceFirst("(?<![ !])[ !]*!$", "") : line;
    }
}
