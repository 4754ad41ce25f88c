package org.greenline.commandline;

import static java.util.Objects.requireNonNullElse;
import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.casualties.commands.AddOtherTrip;
import org.greenline.casualties.commands.CorrectLastTrip;
import org.greenline.casualties.commands.CorrectTrip;
import org.greenline.casualties.commands.CountPatients;
import org.greenline.casualties.commands.HospitalWord;
import org.greenline.casualties.commands.OfferBeds;
import org.greenline.casualties.commands.SetDiversion;
import org.greenline.casualties.commands.ShowPatients;
import org.greenline.casualties.commands.UndoCount;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.counts.TripWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.kernel.TypedTime;

/** The lines that count patients and say what hospitals can take. */
final class CasualtyGrammar {
    /** A regular expression for its verbs that follow an incident. */
    static final String VERBS = "patients";

    /** A regular expression for its words that no list of units has. */
    static final String WORDS = "took|beds|diversion";

    static final List<GrammarRule> RULES = List.of(
            GrammarRule.onIncident(VERBS, CasualtyGrammar::patients),
            UnitGrammar.after("took", CasualtyGrammar::took),
            GrammarRule.of("(?<verb>beds)" + GrammarRule.REST, CasualtyGrammar::beds),
            GrammarRule.of("(?<verb>diversion)" + GrammarRule.REST, CasualtyGrammar::diversion));

    private static final Pattern TRIP = pattern("trip (?<trip>\\d{1,6}):?(?: (?<words>.*))?");
    private static final Pattern LEFT = pattern("(?:left|released):? (?:about )?(?<words>.+?)"
            + "(?:,? \\(?(?<refusal>ama|rma|refused|refusals?|against medical advice)\\)?)?(?:,? by (?<means>.+))?");
    private static final Pattern SOURCE =
            pattern("(?:^|,? )per (?<it>.+?)(?=,? (?:at " + TypedTime.PAST + "|until " + TypedTime.COMING + ")$|$)");
    private static final Pattern TIME = pattern("(?:^|,? )at (?<it>" + TypedTime.PAST + ")(?=[ ,]|$)");
    private static final Pattern UNTIL =
            pattern("(?:^|,? )(?:until|till|for) (?<it>" + TypedTime.COMING + ")(?=[ ,:]|$)");
    private static final Pattern OFF =
            pattern("(?:is )?(?:off|end(?:s|ed)?|over|open|lifted|cancel(?:l?ed)?|clear(?:ed)?|no|none)");
    private static final Pattern MAY_MEAN_OFF =
            pattern("\\b(?:off|end(?:s|ed)|over|open|lifted|cancel(?:l?ed)?|not|no longer)\\b|\\?");

    /** The words after a hospital, from which the parts that a pattern finds are taken out. */
    private static final class Remarks {
        private String words;

        Remarks(String words) {
            this.words = words;
        }

        String take(Pattern part) {
            Matcher found = part.matcher(words);
            String it = found.find() ? found.group("it") : "";
            words = found.replaceFirst("");
            return it;
        }

        String rest() {
            return words.replaceFirst("^[ ,:]+", "").strip();
        }
    }

    private CasualtyGrammar() {}

    /** A transporting crew's words without their count, where "delayed" is a class and no news of a delay. */
    static String destinationIn(MatchedLine line, String words) {
        return TripWords.read(rules(line), words).destination();
    }

    private static ParsedLine patients(MatchedLine line) {
        String rest = line.rest();
        Matcher trip = TRIP.matcher(rest);
        Matcher left = LEFT.matcher(rest);
        if (rest.isEmpty()) {
            return line.plain(new ShowPatients(line.id()));
        }
        if (rest.equalsIgnoreCase("undo")) {
            return line.plain(new UndoCount(line.id()));
        }
        if (trip.matches()) {
            String words = requireNonNullElse(trip.group("words"), "");
            return line.plain(new CorrectTrip(
                    line.id(),
                    Integer.parseInt(trip.group("trip")),
                    words.equalsIgnoreCase("none") ? null : tripWords(line, words)));
        }
        if (left.matches()) {
            AddOtherTrip command = new AddOtherTrip(line.id(), tripWords(line, left.group("words")), means(left));
            boolean mayMeanRemaining = rest.matches("(?i)left.*")
                    && means(left).isEmpty()
                    && command.words().destination().isEmpty();
            if (mayMeanRemaining) {
                throw CommandGrammar.bad(
                        "For those still there, end the line with \"remaining\". For those who have gone, write \"released\", or say where to or by what.");
            }
            return line.plain(command);
        }
        if (rest.matches("(?i).* left")) {
            throw CommandGrammar.bad(
                    "For those still there, write \"remaining\". For those who have gone, write \"released\" before the numbers.");
        }
        return line.plain(new CountPatients(line.id(), CountWords.read(rules(line), rest)));
    }

    private static String means(Matcher left) {
        String means = requireNonNullElse(left.group("means"), "");
        String refusal = left.group("refusal");
        return refusal == null ? means : (means.isEmpty() ? "their own choice" : means) + " (" + refusal + ")";
    }

    /** "Took command" and "took a line inside" are radio traffic. */
    private static ParsedLine took(MatchedLine line) {
        TripWords words = tripWords(line, line.value());
        if (!words.hasCount() && rules(line).hospitalIn(words.destination()).isEmpty()) {
            throw CommandGrammar.bad(
                    "After \"took\" come the patients of the unit's last trip, as in \"2 patients to\" a hospital. Put \"note\" before words that are for the log.");
        }
        return line.plain(new CorrectLastTrip(line.part("units"), line.incident(), words));
    }

    private static ParsedLine beds(MatchedLine line) {
        CasualtyRules.Named named = hospital(line);
        Remarks remarks = new Remarks(named.rest());
        HospitalWord word = new HospitalWord(named.hospital().name(), remarks.take(SOURCE), remarks.take(TIME));
        String beds = remarks.rest();
        return line.plain(new OfferBeds(
                word,
                beds.equalsIgnoreCase("unknown")
                        ? Patients.NONE
                        : CountWords.read(rules(line), beds.matches("(?i)full|none") ? "0" : beds)
                                .asPatients()));
    }

    private static ParsedLine diversion(MatchedLine line) {
        CasualtyRules.Named named = hospital(line);
        Remarks remarks = new Remarks(named.rest());
        HospitalWord word = new HospitalWord(named.hospital().name(), remarks.take(SOURCE), remarks.take(TIME));
        String until = remarks.take(UNTIL);
        if (OFF.matcher(remarks.rest()).matches()) {
            return line.plain(new SetDiversion(word, false, until, ""));
        }
        String reason = remarks.rest().replaceFirst("(?i)^on(?:[ ,:]+|$)", "");
        if (reason.matches("(?i)(?:.* )?(?:until|till) \\d.*")) {
            throw CommandGrammar.bad("Give the diversion's end as in \"until 1430\" or \"for 2 h\".");
        }
        if (reason.equals(remarks.rest()) && MAY_MEAN_OFF.matcher(reason).find()) {
            throw CommandGrammar.bad(
                    "To end a diversion, write only \"off\" after the hospital. To begin one, write \"on\" before its reason.");
        }
        // With no "on" before them, the words may be the rest of another hospital's name.
        boolean plain = reason.isEmpty() || !reason.equals(remarks.rest()) || !until.isEmpty();
        return line.as(
                plain ? ParsedLine.Certainty.PLAIN : ParsedLine.Certainty.UNUSUAL,
                new SetDiversion(word, true, until, reason));
    }

    private static CasualtyRules.Named hospital(MatchedLine line) {
        return rules(line).requireHospitalAtStartOf(line.rest().replaceFirst("(?i)^at ", ""));
    }

    private static TripWords tripWords(MatchedLine line, String words) {
        return TripWords.read(rules(line), words.replaceFirst("(?i)^to ", ""));
    }

    private static CasualtyRules rules(MatchedLine line) {
        return CasualtyRules.of(line.lookup().manual());
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, CASE_INSENSITIVE);
    }
}
