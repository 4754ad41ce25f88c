package org.greenline.guidelines.importing.patterns;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks an edition's date from the several that a title block may show. */
public final class EditionDateFinder {
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final String MONTH =
            "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\\.?";
    private static final String DAY = "\\d{1,2}(?:st|nd|rd|th)?";
    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final Pattern DATE = Pattern.compile("(?i)(?<![\\w./-])(?:" + MONTH + " " + DAY + "(?:, ?| )" + YEAR
            + "|" + DAY + "[ -]" + MONTH + ",?[ -]" + YEAR
            + "|" + MONTH + ",? " + YEAR
            + "|" + YEAR + "[-/]\\d{1,2}[-/]\\d{1,2}"
            + "|\\d{1,2}[-/.]\\d{1,2}[-/.]" + YEAR
            + "|\\d{1,2}[-/]\\d{1,2}[-/]\\d\\d"
            + "|\\d{1,2}/" + YEAR + ")(?![\\d/])");
    private static final int LAST_SHORT_YEAR = 69;

    /** The likeliest to be the edition's own date come first. */
    private enum Kind {
        IN_FORCE,
        ISSUED,
        UNLABELLED,
        REVIEWED,
        OTHER;

        static Kind of(String label) {
            String words = label.toLowerCase(Locale.ROOT);
            if (words.matches(
                            ".*(next|due|expir|supersede|replace|rescind|review date|review by|review:|print|sunset).*")
                    && !words.contains("last")) {
                return OTHER;
            }
            if (words.matches(".*(effective|revis|\\brev\\b|update|amend).*")) {
                return IN_FORCE;
            }
            if (words.contains("review")) {
                return REVIEWED;
            }
            return words.matches(".*(issue|adopt|approv|publish|origin|implement|\\bdated?\\b).*")
                    ? ISSUED
                    : UNLABELLED;
        }
    }

    private record Found(Kind kind, LocalDate date, String doubt) {}

    private EditionDateFinder() {}

    public static boolean isIn(String field) {
        return DATE.matcher(field).find();
    }

    public static boolean isLabelled(String field) {
        return LineKinds.words(field).size() < 12
                && all(field).stream().anyMatch(found -> found.kind() != Kind.UNLABELLED);
    }

    public static Optional<LocalDate> best(List<String> fields, List<String> warnings) {
        Optional<Found> best = fields.stream()
                .flatMap(field -> all(field).stream())
                .filter(found -> found.kind() != Kind.OTHER)
                .min(Comparator.comparing(Found::kind).thenComparing(Found::date, Comparator.reverseOrder()));
        String doubt = best.map(Found::doubt).orElse("No date was found.");
        if (!doubt.isEmpty()) {
            warnings.add(doubt);
        }
        return best.map(Found::date);
    }

    private static List<Found> all(String field) {
        List<Found> found = new ArrayList<>();
        Matcher date = DATE.matcher(field);
        Kind kind = Kind.UNLABELLED;
        for (int from = 0; date.find(); from = date.end()) {
            String label = field.substring(from, date.start());
            // In a list of dates, the first one's label serves them all.
            kind = LineKinds.words(label).isEmpty() ? kind : Kind.of(label);
            read(kind, date.group()).ifPresent(found::add);
        }
        return found;
    }

    private static Optional<Found> read(Kind kind, String written) {
        List<Integer> parts = new ArrayList<>();
        for (String word : LineKinds.words(written.toLowerCase(Locale.ROOT))) {
            if (Character.isLetter(word.charAt(0))) {
                parts.add(0, MONTHS.indexOf(word.substring(0, 3)) / 3 + 1);
            } else {
                parts.add(Integer.valueOf(word.replaceAll("\\D", "")));
            }
        }
        int first = parts.get(0);
        int second = parts.get(1);
        try {
            if (parts.size() == 2) {
                return Optional.of(new Found(
                        kind,
                        LocalDate.of(second, first, 1),
                        "The date \"" + written + "\" names no day, so the first of the month is used."));
            }
            int last = parts.get(2);
            if (first > 99) {
                return Optional.of(new Found(kind, LocalDate.of(first, second, last), ""));
            }
            int year = last > 99 ? last : last + (last > LAST_SHORT_YEAR ? 1900 : 2000);
            boolean ambiguous = first != second
                    && first <= 12
                    && second <= 12
                    && written.chars().noneMatch(Character::isLetter);
            return Optional.of(new Found(
                    kind,
                    first > 12 ? LocalDate.of(year, second, first) : LocalDate.of(year, first, second),
                    ambiguous ? "The date \"" + written + "\" was read with the month first." : ""));
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }
}
