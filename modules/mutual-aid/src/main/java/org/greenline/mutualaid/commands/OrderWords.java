package org.greenline.mutualaid.commands;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.Visitor;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.rules.UnitKind;
import org.greenline.schema.resources.Formation;

/** Reads the counts, names and kinds in what was ordered or promised. */
final class OrderWords {
    private static final Pattern COUNT = Pattern.compile(
            "(?:(?<digits>\\d{1,2})|(?<word>two|three|four|five|six|seven|eight|nine|ten))(?: ?[x×])? .*",
            CASE_INSENSITIVE);
    private static final List<String> COUNT_WORDS =
            List.of("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final Pattern TEAMS =
            Pattern.compile("\\b(?:teams?|forces?|sts?|tfs?|s/t|[a-z]{3}\\d{4}[a-z]{0,2})\\b", CASE_INSENSITIVE);
    private static final Pattern STRIKE_TEAMS = Pattern.compile("\\b(?:strike ?teams?|sts?|s/t)\\b", CASE_INSENSITIVE);
    private static final Pattern TASK_FORCES = Pattern.compile("\\b(?:task ?forces?|tfs?)\\b", CASE_INSENSITIVE);
    private static final Pattern TYPE =
            Pattern.compile("\\b(?:type[ -]?|t)(\\d(?:(?: or |/)\\d)*)\\b", CASE_INSENSITIVE);
    private static final Pattern NAME =
            Pattern.compile("\\b(?!type|t\\d\\b)(?:[a-z]+-)?[a-z]+(?:-?\\d+| \\d{4})[a-z]{0,2}\\b", CASE_INSENSITIVE);

    private OrderWords() {}

    /** "2 engines and a dozer" is 3. Words after a comma count only if they start with a number, or name a unit. */
    static int count(String words) {
        int total = 0;
        for (String item : items(words)) {
            Matcher counted = COUNT.matcher(item);
            if (counted.matches()) {
                total += counted.group("digits") != null
                        ? Integer.parseInt(counted.group("digits"))
                        : COUNT_WORDS.indexOf(counted.group("word").toLowerCase(Locale.ROOT)) + 2;
            } else if (total == 0
                    || item.matches("(?i)(?:an?|one) .*")
                    || NAME.matcher(item).matches()) {
                total++;
            }
        }
        return total;
    }

    static boolean areTeams(String words) {
        return TEAMS.matcher(words).find();
    }

    /** A list of names is a promise of each, so that one can be given another time. */
    static List<String> promises(String words) {
        List<String> items = items(words);
        return items.stream().allMatch(it -> NAME.matcher(it).matches()) ? items : List.of(words);
    }

    static List<String> names(String words) {
        return NAME.matcher(words).results().map(it -> it.group()).toList();
    }

    /** With or without hyphens and spaces: LAK-E7 is LAKE7, and is not E7. */
    static boolean mention(String words, String designator) {
        String loose =
                String.join("[ -]?", designator.replaceAll("[^A-Za-z0-9]", "").split(""));
        return Pattern.compile("(?<![a-z0-9]|[a-z]-)" + loose + "(?![a-z0-9]|-\\d)", CASE_INSENSITIVE)
                .matcher(words)
                .find();
    }

    /** How many of the things in the words the visitor could be. Absent when they name no kind. */
    static Optional<Integer> placesFor(Manual manual, String words, Visitor visitor) {
        List<String> items = items(words).stream()
                .filter(it ->
                        !kinds(manual, it).isEmpty() || STRIKE_TEAMS.matcher(it).find())
                .toList();
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(items.stream()
                        .filter(it -> fits(manual, it, visitor))
                        .mapToInt(OrderWords::count)
                        .sum());
    }

    private static boolean fits(Manual manual, String item, Visitor visitor) {
        Set<String> kinds = kinds(manual, item);
        Matcher type = TYPE.matcher(item);
        return (kinds.isEmpty() || kinds.contains(visitor.kind()))
                && (!STRIKE_TEAMS.matcher(item).find() || visitor.visit().formation() != Formation.SINGLE)
                && (visitor.type() == null
                        || !type.find()
                        || type.group(1).contains(visitor.type().toString()));
    }

    private static Set<String> kinds(Manual manual, String item) {
        if (TASK_FORCES.matcher(item).find()) {
            return Set.of(Formation.TASK_FORCE.name());
        }
        List<String> words = Stream.of(item.toLowerCase(Locale.ROOT).split("[^a-z]+", -1))
                .filter(it -> it.length() > 3)
                .map(it -> it.replaceFirst("s$", ""))
                .toList();
        return Stream.concat(
                        UnitKinds.of(manual).all().stream()
                                .filter(kind -> words.stream()
                                        .anyMatch(kind.name()
                                                .toLowerCase(Locale.ROOT)
                                                .replaceFirst(".* ", "")::equals))
                                .map(UnitKind::code),
                        words.stream()
                                .flatMap(it -> RadioWords.of(manual).find(it).stream())
                                .flatMap(it -> it.rule().kinds().stream()))
                .collect(toSet());
    }

    private static List<String> items(String words) {
        return List.of(words.split("(?i)\\s*(?:[,;+]|\\band\\b|\\bplus\\b)\\s*", -1));
    }
}
