package org.greenline.casualties.counts;

import static java.util.Objects.requireNonNullElse;
import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;

/**
 * What a crew says it is taking where: "2 immediate to Memorial", "Memorial with 2 reds", or either half alone.
 *
 * @param patients {@link Patients#NONE} when no number is given
 * @param strangers words that stood where a class would, and are none
 */
public record TripWords(Patients patients, String destination, List<String> strangers) {
    /** Three digits are a house or a highway. */
    private static final String NUMBER = "(?:\\d{1,2}|" + CountWords.SPELLED_NUMBER + ")";

    private static final Pattern STARTS_A_COUNT = Pattern.compile("(?<![^ ])" + NUMBER + "(?= |,|$)", CASE_INSENSITIVE);
    private static final Pattern TO = Pattern.compile("(?<count>.+?),? to (?<place>.+)", CASE_INSENSITIVE);
    private static final Pattern CODE = Pattern.compile(",? ?\\bcode ?\\d\\b,?", CASE_INSENSITIVE);
    private static final Pattern TIMES = Pattern.compile(
            "(?:(?<word>\\p{L}+),? )?(?<![^ ])\\(?(?:[x×] ?(?<after>\\d{1,2})|(?<before>\\d{1,2})[x×])\\)?(?![^ ,])",
            CASE_INSENSITIVE);
    private static final Pattern NUMBER_AND_WORD =
            Pattern.compile("(?<=[ ,;&])" + NUMBER + " (\\p{L}+)", CASE_INSENSITIVE);
    private static final Pattern AND_TO = Pattern.compile(
            "(?:\\b(?:and|then|plus) |[,;&] ?)(?:an? |the )?(\\w+)(?: patients?| pts?)? to ", CASE_INSENSITIVE);

    public TripWords {
        destination = TypedText.line("destination", "The destination", destination, 200);
    }

    public static TripWords read(CasualtyRules rules, String typed) {
        Matcher code = CODE.matcher(typed);
        String urgency = code.find() ? " " + code.group().replace(",", "").strip() : "";
        String words = code.replaceFirst("").strip().replaceFirst("(?i)^with ", "");
        String counted = timesAsNumbers(rules, words);
        TripWords read = countFirst(rules, counted)
                .or(() -> countLast(rules, counted))
                .map(it -> new TripWords(
                        it.patients, it.destination.isEmpty() ? "" : it.destination + urgency, it.strangers))
                .orElse(new TripWords(Patients.NONE, typed, List.of()));
        if (hasPatientsIn(rules, read.destination)
                && (read.hasCount() || rules.hospitalsMentionedIn(typed).size() > 1)) {
            throw new BadInput(
                    CountWords.FIELD,
                    "A trip has one destination, after all its patients, as in \"2 patients to\" the first hospital. When a unit goes on from there, write \"transporting\" and the next hospital.");
        }
        return read;
    }

    /** "Red x2" is "2 red", and "Kaiser x2" is "2 to Kaiser". */
    private static String timesAsNumbers(CasualtyRules rules, String words) {
        Matcher times = TIMES.matcher(words);
        if (!times.find()) {
            return words;
        }
        String number = requireNonNullElse(times.group("after"), times.group("before"));
        String word = requireNonNullElse(times.group("word"), "");
        String before = words.substring(0, times.start());
        String after = words.substring(times.end());
        if (times.group("after") != null && rules.classCalled(word).isPresent()) {
            return timesAsNumbers(rules, before + number + " " + word + after);
        }
        if (word.isEmpty() || word.matches("(?i)patients?|pts?")) {
            return timesAsNumbers(rules, before + number + (word.isEmpty() ? "" : " " + word) + after);
        }
        // After other words, as in "vomited x2", it counts something else.
        String place = (before + word).replaceFirst("(?i)^to ", "");
        return rules.hospitalAtStartOf(place).filter(it -> it.rest().isEmpty()).isPresent()
                ? number + " to " + place + after
                : words;
    }

    private static boolean hasPatientsIn(CasualtyRules rules, String destination) {
        return NUMBER_AND_WORD
                        .matcher(destination)
                        .results()
                        .anyMatch(it -> rules.classCalled(it.group(1)).isPresent())
                || AND_TO.matcher(destination)
                        .results()
                        .map(it -> it.group(1))
                        .anyMatch(word -> rules.classCalled(word).isPresent() || word.matches("(?i)" + NUMBER));
    }

    public boolean hasCount() {
        return !patients.byClass().isEmpty();
    }

    private static Optional<TripWords> countFirst(CasualtyRules rules, String words) {
        Matcher to = TO.matcher(words);
        if (to.matches()) {
            String count = to.group("count").replaceFirst("(?i)^an? ", "");
            count = rules.classCalled(count).isPresent() ? "1 " + count : count;
            return STARTS_A_COUNT.matcher(count).lookingAt()
                    ? Optional.of(of(rules, count, to.group("place")))
                    : Optional.empty();
        }
        if (!STARTS_A_COUNT.matcher(words).lookingAt()) {
            return Optional.empty();
        }
        // With no "to", only a known hospital ends the count, since "2 Green St" is an address.
        for (int space = words.indexOf(' '); space > 0; space = words.indexOf(' ', space + 1)) {
            String place = words.substring(space + 1).replaceFirst("(?i)^at ", "");
            if (rules.hospitalIn(place).isPresent()) {
                return whollyUnderstood(rules, words.substring(0, space), place);
            }
        }
        return whollyUnderstood(rules, words, "");
    }

    /** A bare number there may be a gate or a time, so it needs its class. */
    private static Optional<TripWords> countLast(CasualtyRules rules, String words) {
        return STARTS_A_COUNT
                .matcher(words)
                .results()
                .filter(it -> it.start() > 0 && it.end() < words.length())
                .flatMap(it -> whollyUnderstood(
                        rules,
                        words.substring(it.start()),
                        words.substring(0, it.start())
                                .replaceFirst("(?i)^to ", "")
                                .replaceFirst("(?i),?(?: with| w/)? $", ""))
                        .stream())
                .findFirst();
    }

    private static Optional<TripWords> whollyUnderstood(CasualtyRules rules, String count, String place) {
        List<String> strangers = new ArrayList<>();
        try {
            CountWords.read(rules, count, strangers::add);
        } catch (BadInput noCount) {
            return Optional.empty();
        }
        return strangers.isEmpty() ? Optional.of(of(rules, count, place)) : Optional.empty();
    }

    private static TripWords of(CasualtyRules rules, String count, String place) {
        List<String> strangers = new ArrayList<>();
        return new TripWords(
                requireSome(CountWords.read(rules, count, strangers::add).asPatients()), place, strangers);
    }

    public static Patients requireSome(Patients patients) {
        if (patients.total() == 0) {
            throw new BadInput(CountWords.FIELD, "A trip has at least one patient.");
        }
        return patients;
    }
}
