package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.UnitList;
import org.greenline.incidents.dispatch.Dispositions;
import org.greenline.kernel.BadInput;
import org.greenline.resources.StatusTable;
import org.greenline.schema.incidents.ReportingParty;
import org.greenline.schema.resources.UnitStatus;

/** Tells radio traffic that merely starts with a command's verb from the command itself. */
final class RadioTrafficCheck {

    /** @param sentence whether it can hardly be the command; else it is only unusual */
    record Doubt(String why, boolean sentence) {}

    /** Verbs and the like, which a sentence has and a name lacks. */
    private static final String SENTENCE_WORDS =
            "is|are|was|were|be|been|has|have|had|will|would|can|cannot|could|should|must|not|no|isn['’]?t|won['’]?t|can['’]?t|"
                    + "need|needs|needed|we|they|it|he|she|i|you|until|till|for|because|when|while|now|still|please|per|due|getting|going";

    private static final Pattern SENTENCE = words(SENTENCE_WORDS
            + "|full|blocked|closed|moved|moving|changed|established|requested|empty|cancell?ed|here|there");
    private static final Pattern NO_CHANNEL = words(
            SENTENCE_WORDS + "|the|an|to|at|on|in|of|with|and|from|by|busy|clear|down|dead|out|open|quiet|full|"
                    + "noisy|garbled|unreadable|scratchy|jammed|stuck|broken|static|traffic|check|change|post|passed|terminated|established|transferred|says|reports|requests|wants");

    /** After "close", these make it an adjective, or the closing of something else. */
    private static final Pattern NO_DISPOSITION = Pattern.compile(
            "(?:to|by|the|a|an|all|both|one|two|off|up|down|in|enough|behind|together|call|calls|proximity|quarters|range|contact|watch|"
                    + "this|that|(?:north|south|east|west)(?:bound)?|[nsew]b|hwy|highway|freeway|roads?|roadway|streets?|lanes?|gates?|doors?|windows?|valves?|gas$|traffic|out the)\\b"
                    + "|.*\\b(?:not (?:yet )?(?:out|contained|controlled|done|over)|not yet|still)\\b"
                    + "|.*\\b(?:rd|st|ave|blvd|ln|dr|road|street|avenue|lane|drive) (?:at|from|between|to)\\b",
            CASE_INSENSITIVE);

    private static final Pattern COUNTED = Pattern.compile(
            "(?:units?|cars?|officers?|deputies|min|mins|minutes?|blocks?|miles?)\\b", CASE_INSENSITIVE);

    /** Whole natures that speak of law enforcement itself. */
    private static final Pattern NO_NATURE = Pattern.compile(
            "(?:is |are |can be )?(?:cancel(?:l?ed)?|disregard|(?:not|no longer) (?:needed|required)|on scene|en ?route|arrived)\\.?",
            CASE_INSENSITIVE);

    private static final Pattern NO_NAME =
            words(SENTENCE_WORDS + "|says|said|states|reports|advises|called|calling|hung|unknown|wrong|confirmed");

    private static final Pattern NO_DESTINATION =
            words(SENTENCE_WORDS + "|refused|declined|cancell?ed|requested|delayed|diversion|closed|full|unit");

    private static final Pattern NO_UNIT_DISPOSITION = Pattern.compile(
            "^(?:of|to|for|from|at|in|on|if|and|but|the|as|after|shortly|soon)\\b|\\b(?:need|needs|still|will|not yet)\\b|\\?",
            CASE_INSENSITIVE);

    private RadioTrafficCheck() {}

    static Optional<Doubt> ofDone(MatchedLine line) {
        return line.rest().isEmpty()
                ? Optional.empty()
                : sentence("\"done\" ticks off a task, and takes no further words.");
    }

    static Optional<Doubt> ofDisposition(MatchedLine line) {
        if (NO_DISPOSITION.matcher(line.rest()).lookingAt()) {
            return sentence("“close " + line.rest() + "” does not look like a disposition.");
        }
        return Optional.empty();
    }

    static Optional<Doubt> ofChannel(MatchedLine line, String name) {
        if (NO_CHANNEL.matcher(name).find() || name.contains("#") || name.split(" ", -1).length > 4) {
            return sentence("“" + name + "” does not look like a radio channel.");
        }
        if (unitAtStartOf(name, line.lookup())
                .filter(unit -> unit.matches("\\p{L}+\\d+\\w*"))
                .isPresent()) {
            return sentence("“" + name + "” is a unit, not a radio channel.");
        }
        boolean usual = name.equalsIgnoreCase("none") || name.matches("(?:\\p{L}+[ -]?){0,2}\\d{1,3}\\p{L}?");
        return usual ? Optional.empty() : unusual("“" + name + "” has no channel's number.");
    }

    /** An incident's number is left to the command, which refuses it whatever is typed. */
    static Optional<Doubt> ofNewChannel(MatchedLine line, String name) {
        if (name.contains("#")) {
            return Optional.empty();
        }
        if (name.matches("\\d{3,}")
                || name.matches(
                        "(?i)(?:div|division|side|floor|station|staging|group|branch|hwy|highway|exposure|rehab)\\b.*")) {
            return sentence("\"move\" only changes a unit's radio channel, and “" + name + "” does not look like one.");
        }
        return name.matches("\\d+")
                ? unusual("\"move\" only changes a unit's radio channel, not its incident.")
                : ofChannel(line, name);
    }

    static Optional<Doubt> ofStagingArea(MatchedLine line) {
        String place = line.place();
        // A house number may be a unit's number too.
        Optional<String> unit = unitAtStartOf(line.value(), line.lookup())
                .filter(name -> !name.matches("\\d+") || name.equals(line.value()));
        if (unit.isPresent()) {
            return sentence(
                    "%1$s is a unit, not a staging area. For its status, write \"%1$s staged\".".formatted(unit.get()));
        }
        if (SENTENCE.matcher(place).find()
                || place.matches("(?i)(?:\\d{1,2}|two|three|all) (?:units|engines|blocks?)\\b.*")) {
            return sentence("“" + place + "” does not look like a staging area.");
        }
        return Optional.empty();
    }

    static Optional<Doubt> ofLaw(MatchedLine line) {
        String nature = line.part("nature");
        return (line.part("urgency").matches("\\d+") && COUNTED.matcher(nature).lookingAt())
                        || NO_NATURE.matcher(nature).matches()
                ? sentence("“" + line.rest() + "” does not look like an urgency and a nature.")
                : Optional.empty();
    }

    /** "Clear to enter" and "transport refused" start as statuses do, and mean something else. */
    static Optional<Doubt> ofStatusWords(MatchedLine line, UnitStatus status, String words) {
        if (words.isEmpty()) {
            return Optional.empty();
        }
        if (words.contains("#")
                || unitAtStartOf(words.replaceFirst("(?i)^(?:and|with) ", ""), line.lookup())
                        .filter(unit -> !unit.matches("\\d+") || unit.equals(words))
                        .isPresent()) {
            return sentence("“" + words + "” names a unit or an incident. Units come before their status.");
        }
        if (StatusTable.hasPatient(status)) {
            return NO_DESTINATION
                            .matcher(CasualtyGrammar.destinationIn(line, words))
                            .find()
                    ? sentence("“" + words + "” does not look like a destination.")
                    : Optional.empty();
        }
        if (status == UnitStatus.OUT_OF_SERVICE || isDisposition(line, words)) {
            return Optional.empty();
        }
        return NO_UNIT_DISPOSITION.matcher(words).find()
                ? sentence("“" + words + "” does not look like a disposition.")
                : unusual("“" + words + "” is not one of the manual's dispositions.");
    }

    /** "E1 cancel the medic" is E1's word about another unit. */
    static Optional<Doubt> ofCancellation(MatchedLine line) {
        return line.rest().isEmpty() || isDisposition(line, line.rest())
                ? Optional.empty()
                : sentence("This cancels " + line.part("units") + " itself, and “" + line.rest()
                        + "” may be about another unit.");
    }

    static Optional<Doubt> ofCaller(ReportingParty caller) {
        if (NO_NAME.matcher(caller.name()).find() || caller.name().split(" ", -1).length > 4) {
            return sentence("“" + caller.name() + "” does not look like a name.");
        }
        return caller.phone().isEmpty() ? unusual("There is no call-back number in it.") : Optional.empty();
    }

    /** In "hold 101 closed" the number is a highway. */
    static Optional<Doubt> ofHoldTime(MatchedLine line) {
        return line.rest().matches("(?i)\\d+,? (?!(?:m|mins?|minutes?|h|hrs?|hours?|[ap]m|tomorrow)\\b).+")
                ? unusual("“" + line.rest().split("[ ,]", 2)[0] + "” is read as the time to come back.")
                : Optional.empty();
    }

    static Optional<Doubt> ofHoldWithNoTime(MatchedLine line) {
        return line.rest().isEmpty() ? Optional.empty() : unusual("“" + line.rest() + "” gives no time to come back.");
    }

    static Optional<Doubt> ofReopening(MatchedLine line) {
        return NO_DISPOSITION.matcher(line.rest()).lookingAt()
                ? unusual("This reopens the incident itself.")
                : Optional.empty();
    }

    /** Its units are paged, so the new location is always shown first. */
    static Optional<Doubt> ofLocation(MatchedLine line) {
        return NO_NAME.matcher(line.rest()).find()
                ? sentence("“" + line.rest() + "” does not look like a location.")
                : unusual("");
    }

    private static boolean isDisposition(MatchedLine line, String words) {
        return Dispositions.of(line.lookup().manual()).stream().anyMatch(words::equalsIgnoreCase);
    }

    /** The most of the first words that name a unit, a crew member or a team. */
    static Optional<String> unitAtStartOf(String text, IdLookup lookup) {
        List<String> words = List.of(text.split("[ ,]", -1));
        return IntStream.iterate(Math.min(UnitList.MOST_WORDS, words.size()), count -> count > 0, count -> count - 1)
                .mapToObj(count -> String.join(" ", words.subList(0, count)))
                .filter(name -> text.startsWith(name) && isUnit(name, lookup))
                .findFirst();
    }

    private static boolean isUnit(String name, IdLookup lookup) {
        try {
            return !lookup.unitsCalled(CommandLine.FIELD, List.of(name)).isEmpty();
        } catch (BadInput noSuchUnit) {
            return false;
        }
    }

    private static Optional<Doubt> sentence(String why) {
        return Optional.of(new Doubt(why, true));
    }

    private static Optional<Doubt> unusual(String why) {
        return Optional.of(new Doubt(why, false));
    }

    private static Pattern words(String any) {
        return Pattern.compile("(?<![\\p{L}\\d-])(?:" + any + ")(?![\\p{L}\\d-])", CASE_INSENSITIVE);
    }
}
