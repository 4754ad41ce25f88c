package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.regex.Pattern;
import org.greenline.handover.commands.AcknowledgeHandover;
import org.greenline.handover.commands.AddCentreEntry;
import org.greenline.handover.commands.StrikeCentreEntry;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.ParsedLine.Certainty;

/** The lines of the centre log and of the change of shift. */
final class HandoverGrammar {
    private static final String STRIKE = "strike (?=\\d{1,15}(?:$|[ :!]))";

    static final List<GrammarRule> RULES = List.of(
            GrammarRule.of("log(?! " + STRIKE + ")" + GrammarRule.REST, HandoverGrammar::entry)
                    .endingInText(),
            GrammarRule.of(
                    "log " + STRIKE + "(?<id>\\d+):? ?(?<rest>.*)",
                    line -> line.plain(new StrikeCentreEntry(line.id(), line.rest()))),
            GrammarRule.of(
                    "handover(?: (?<verb>ack(?:nowledged?)?)(?: seen (?<seen>s(?:\\w{4})*+))?)?",
                    HandoverGrammar::acknowledgement));

    /** After "log", these make it timber. */
    private static final Pattern TIMBER = Pattern.compile(
            "(?:trucks?|trailer|cabin|home|house|deck|pile|jam|across|blocking|fell|rolled|is|was|has|in|on|off|over)\\b",
            CASE_INSENSITIVE);

    private HandoverGrammar() {}

    private static ParsedLine entry(MatchedLine line) {
        AddCentreEntry entry = new AddCentreEntry(line.rest());
        if (line.part("literal").isEmpty() && TIMBER.matcher(line.rest()).lookingAt()) {
            return new ParsedLine(
                    entry,
                    Certainty.SENTENCE,
                    "That may be radio traffic about a log, and the centre log is on no incident.",
                    "log: " + line.rest());
        }
        return new ParsedLine(entry, Certainty.PLAIN, "", "log: " + line.rest());
    }

    private static ParsedLine acknowledgement(MatchedLine line) {
        if (line.part("verb").isEmpty()) {
            throw CommandGrammar.bad("To take over the shift, write \"handover ack\".");
        }
        return line.plain(new AcknowledgeHandover(line.match().group("seen"), true));
    }
}
