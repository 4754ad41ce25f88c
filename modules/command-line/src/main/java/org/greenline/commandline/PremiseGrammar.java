package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.premises.commands.AddPremiseNote;
import org.greenline.premises.commands.NoteTerms;
import org.greenline.premises.commands.WithdrawPremiseNote;
import org.greenline.schema.premises.PremiseNoteKind;

/** The lines that add and withdraw premise notes. */
final class PremiseGrammar {
    private static final String KINDS = "hazard|access|information|info";

    static final List<GrammarRule> RULES = List.of(
            GrammarRule.of(
                    GrammarRule.INCIDENT + " (?<verb>premise(?: (?<kind>" + KINDS + "))?)" + GrammarRule.REST,
                    PremiseGrammar::onIncident),
            GrammarRule.of("premise(?: (?<rest>.*))?", PremiseGrammar::awayFromIncidents));

    private static final Pattern AT_A_PLACE =
            Pattern.compile("(" + KINDS + ") at (.*?) ?:(?: |$)(.*)", CASE_INSENSITIVE);
    private static final Pattern WITHDRAWAL = Pattern.compile("withdraw (\\d{1,15})", CASE_INSENSITIVE);

    /** Anything like a date, so that a miswritten one is refused and "until dusk" stays in the note. */
    private static final Pattern UNTIL = Pattern.compile("(.*?)(?:^| )until (\\d+[-/][-/\\d]+)\\.?", CASE_INSENSITIVE);

    private static final Pattern SENTENCE = Pattern.compile(
            "(?:is|are|was|were|has|have|had|will|not|no longer|gone|gained|made|removed|cleared|mitigated|blocked|denied)\\b",
            CASE_INSENSITIVE);

    private PremiseGrammar() {}

    private static ParsedLine onIncident(MatchedLine line) {
        if (line.part("kind").isEmpty()) {
            throw CommandGrammar.bad("After \"premise\" comes hazard, access or information, as in \"#" + line.id()
                    + " premise hazard dog in yard\".");
        }
        Optional<RadioTrafficCheck.Doubt> doubt = SENTENCE.matcher(line.rest()).lookingAt()
                ? Optional.of(new RadioTrafficCheck.Doubt("That reads as news, not as a note for later calls.", true))
                : Optional.empty();
        return line.unless(doubt, AddPremiseNote.on(line.id(), terms(line.part("kind"), line.rest())));
    }

    private static ParsedLine awayFromIncidents(MatchedLine line) {
        Matcher withdrawal = WITHDRAWAL.matcher(line.rest());
        if (withdrawal.matches()) {
            return line.plain(new WithdrawPremiseNote(Long.parseLong(withdrawal.group(1))));
        }
        Matcher note = AT_A_PLACE.matcher(line.rest());
        if (!note.matches()) {
            throw CommandGrammar.bad("Write \"premise hazard at 12 Oak St, Graton: dog in yard\", with access or"
                    + " information for other notes, or \"premise withdraw\" and a note's number.");
        }
        return line.plain(AddPremiseNote.at(Whereabouts.typed(note.group(2)), terms(note.group(1), note.group(3))));
    }

    private static NoteTerms terms(String kindWord, String rest) {
        PremiseNoteKind kind = Stream.of(PremiseNoteKind.values())
                .filter(it -> it.name().startsWith(kindWord.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
        // A form sends "until" even when its date is blank.
        String words = rest.replaceFirst("(?i)(?:^| )until$", "");
        Matcher until = UNTIL.matcher(words);
        return until.matches() ? new NoteTerms(kind, until.group(1), until.group(2)) : new NoteTerms(kind, words, null);
    }
}
