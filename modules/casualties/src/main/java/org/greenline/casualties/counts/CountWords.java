package org.greenline.casualties.counts;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.TriageClass;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/**
 * Numbers of patients as they are typed: "20 total, 8 red, 12 delayed", "+2 minor" or "3 immediate remaining".
 *
 * @param numbers by class, with {@link #TOTAL} for a number that has none
 */
public record CountWords(Meaning meaning, Map<String, Integer> numbers) {
    public static final String FIELD = "patients";
    public static final String TOTAL = "";

    public enum Meaning {
        /** All that have been found so far, with those who have left. */
        FOUND,
        ADDED,
        /** Those who are on scene now. */
        REMAINING
    }

    private static final int MOST = 9999;
    private static final List<String> SPELLED =
            List.of(("zero one two three four five six seven eight nine ten eleven twelve thirteen"
                            + " fourteen fifteen sixteen seventeen eighteen nineteen twenty")
                    .split(" ", -1));

    /** A regular expression. */
    static final String SPELLED_NUMBER = "(?:" + String.join("|", SPELLED) + ")";

    private static final Pattern NUMBER =
            Pattern.compile("(?<![^ ,;:])([+-]?)(\\d{1,9}|" + SPELLED_NUMBER + ")(?![^ ,;:])", CASE_INSENSITIVE);
    private static final Pattern ADDING = Pattern.compile("^(?:add|plus)\\b", CASE_INSENSITIVE);
    private static final Pattern STILL_THERE =
            Pattern.compile("\\b(?:remaining|remain|(?:still )?on scene)\\b", CASE_INSENSITIVE);
    private static final Pattern MORE = Pattern.compile("\\b(?:more|additional)\\b", CASE_INSENSITIVE);
    private static final Pattern FEWER = Pattern.compile("\\b(?:fewer|less)\\b", CASE_INSENSITIVE);
    private static final Pattern FILLER = Pattern.compile(
            "\\b(?:and|with|total|in all|number of|count|patients?|pts?|victims?|casualty|casualties|beds?|any|tags?"
                    + "|about|approx|approximately|around|roughly|est|estimated|at least|maybe)\\b|[,;:.]",
            CASE_INSENSITIVE);

    public static CountWords read(CasualtyRules rules, String typed) {
        return read(rules, typed, word -> {
            throw noSuchClass(rules, word);
        });
    }

    /** As a route gives them, by any of each class's words. */
    public static CountWords of(
            CasualtyRules rules, Meaning meaning, @Nullable Integer total, @Nullable Map<String, Integer> byClass) {
        Map<String, Integer> numbers = new HashMap<>();
        if (total != null) {
            put(numbers, TOTAL, total, meaning);
        }
        if (byClass != null) {
            byClass.forEach((word, number) ->
                    put(numbers, rules.classCalled(word).orElseThrow(() -> noSuchClass(rules, word)), number, meaning));
        }
        return new CountWords(meaning, numbers);
    }

    /** The class that a report's item counts, or {@link #TOTAL}; empty for an item that counts something else. */
    public static Optional<String> countedBy(CasualtyRules rules, String label) {
        String word = bare(label);
        return word.isEmpty() && label.matches("(?i).*(?:patient|casualt|victim).*")
                ? Optional.of(TOTAL)
                : rules.classCalled(word);
    }

    /** @param stranger is given each word that is no class, whose number is then of no class */
    static CountWords read(CasualtyRules rules, String typed, Consumer<String> stranger) {
        boolean addsAll = ADDING.matcher(typed).find();
        boolean remaining = STILL_THERE.matcher(typed).find();
        String text = STILL_THERE
                .matcher(ADDING.matcher(typed.replace("~", "")).replaceFirst(""))
                .replaceAll("")
                .strip();
        List<MatchResult> found = NUMBER.matcher(text).results().toList();
        if (found.isEmpty()) {
            throw new BadInput(FIELD, "Give a number and a class for each, as in \"2 " + example(rules) + "\".");
        }
        String[] between = NUMBER.split(text, -1);
        boolean classFirst = !bare(between[0]).isEmpty() || (!between[0].isBlank() && between[found.size()].isBlank());
        if (classFirst && !bare(between[found.size()]).isEmpty()) {
            throw rules.classCalled(bare(between[0])).isPresent()
                    ? new BadInput(FIELD, "Put each number before its class, as in \"2 " + example(rules) + "\".")
                    : noSuchClass(rules, bare(between[0]));
        }
        Map<String, Integer> numbers = new HashMap<>();
        int adding = 0;
        int strangers = 0;
        for (int i = 0; i < found.size(); i++) {
            String words = between[classFirst ? i : i + 1];
            String sign = found.get(i).group(1);
            boolean fewer = sign.equals("-") || FEWER.matcher(words).find();
            adding +=
                    addsAll || fewer || sign.equals("+") || MORE.matcher(words).find() ? 1 : 0;
            int number = number(found.get(i).group(2)) * (fewer ? -1 : 1);
            String word = bare(FEWER.matcher(MORE.matcher(words).replaceAll("")).replaceAll(""));
            Optional<String> name = word.isEmpty() ? Optional.of(TOTAL) : rules.classCalled(word);
            if (name.isPresent()) {
                put(numbers, name.get(), number, Meaning.ADDED);
            } else {
                stranger.accept(word);
                strangers += number;
            }
        }
        if (strangers > 0) {
            numbers.putIfAbsent(TOTAL, strangers + new Patients(numbers).total());
        }
        if (adding > 0 && (adding < found.size() || remaining)) {
            throw new BadInput(
                    FIELD, "Some of those numbers add and some replace. Put + or - before every one, or before none.");
        }
        return new CountWords(adding > 0 ? Meaning.ADDED : remaining ? Meaning.REMAINING : Meaning.FOUND, numbers);
    }

    /** For a trip or an offer of beds, where a total takes in the classes that are given with it. */
    public Patients asPatients() {
        if (meaning == Meaning.ADDED) {
            throw new BadInput(FIELD, "Give the whole number here, with no + or -.");
        }
        Map<String, Integer> byClass = new HashMap<>(numbers);
        Integer total = byClass.remove(TOTAL);
        int classed = new Patients(byClass).total();
        if (total != null && total < classed) {
            throw new BadInput(FIELD, "That is %d by class, and %d in all.".formatted(classed, total));
        }
        if (total != null && (total > classed || byClass.isEmpty())) {
            byClass.put(Patients.UNCLASSED, total - classed);
        }
        return new Patients(byClass);
    }

    private static void put(Map<String, Integer> numbers, String name, @Nullable Integer number, Meaning meaning) {
        if (number == null || number > MOST || number < (meaning == Meaning.ADDED ? -MOST : 0)) {
            throw new BadInput(FIELD, "A number of patients or beds is from 0 to " + MOST + ".");
        }
        if (numbers.put(name, number) != null) {
            throw new BadInput(
                    FIELD,
                    name.isEmpty()
                            ? "Two numbers have no class. Only the total goes without one."
                            : "There are two numbers for " + name + ". Give one.");
        }
    }

    private static int number(String typed) {
        int spelled = SPELLED.indexOf(typed.toLowerCase(Locale.ROOT));
        return spelled < 0 ? Integer.parseInt(typed) : spelled;
    }

    private static String bare(String words) {
        return FILLER.matcher(words).replaceAll(" ").strip().replaceAll(" +", " ");
    }

    private static String example(CasualtyRules rules) {
        return rules.classes().isEmpty() ? "patients" : rules.classes().get(0).name();
    }

    private static BadInput noSuchClass(CasualtyRules rules, String word) {
        return new BadInput(
                FIELD,
                "“" + word + "” is no triage class. "
                        + (rules.classes().isEmpty()
                                ? "The manual has none, so give only the total."
                                : "Write "
                                        + Phrasing.anyOf(rules.classes().stream()
                                                .map(TriageClass::name)
                                                .toList()) + "."));
    }
}
