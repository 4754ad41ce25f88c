package org.greenline.review.examples;

import static java.util.stream.Collectors.toSet;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A call's words without what could identify the caller. It errs toward removing, and cannot find every name, so a
 * person checks the result.
 *
 * @param removed what was taken out, in order
 * @param unknown the words that are left which the manual does not know
 */
public record CallerDetails(String rest, List<String> removed, List<String> unknown) implements Serializable {

    private static final String STREET =
            "st|street|ave|avenue|rd|road|dr|drive|ln|lane|way|ct|court|blvd|boulevard|pl|place|cir|circle|hwy|highway|pkwy|ter|terrace";

    private static final List<Pattern> DETAILS = Stream.of(
                    "\\S+@\\S+",
                    "(?i)\\b(?:dob|born(?: on)?)\\b[: ]*(?:\\p{L}+ )?\\d[\\d/.,\\- ]*\\d",
                    "\\b\\d{1,4}[/.-]\\d{1,2}[/.-]\\d{2,4}\\b",
                    "(?:\\+?1[ .-]?)?(?:\\(?\\d{3}\\)?[ .-]?)?\\d{3}[ .-]?\\d{4}\\b",
                    "(?i)\\b(?:at )?\\d{1,6}\\w?(?: [\\p{L}\\d.'’]+){1,3}? (?:" + STREET + ")\\b\\.?",
                    "(?i)(?:\\b(?:apt|apartment|unit|space|room|gate code|plate|lic)\\b\\.? ?#?|#) ?\\w*\\d\\w*",
                    "\\b(?=\\w*\\d\\w*\\d)(?=\\w*\\p{L}\\w*\\p{L}\\w*\\p{L})\\w{6,8}\\b",
                    "\\b\\d{4,}\\b",
                    "(?i)\\b(?:(?:my |her |his |caller |rp |pt )?name(?: is|:)|named) [\\p{L}'’-]+(?: [\\p{L}'’-]+)?")
            .map(Pattern::compile)
            .toList();

    /** A capital that does not open a sentence, or two together where they do. */
    private static final Pattern PROPER_NAME = Pattern.compile(
            "(?<=[\\p{L}\\d,:;] )\\p{Lu}\\p{Ll}[\\p{L}'’-]*(?: \\p{Lu}\\p{Ll}[\\p{L}'’-]*)*|\\p{Lu}\\p{Ll}+(?: \\p{Lu}\\p{Ll}[\\p{L}'’-]*)+");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");

    /**
     * @param location as it was typed for the call; its parts go wherever they stand in the words
     * @param unknown the narrative's words that the manual does not know, in lower case
     */
    static CallerDetails takenFrom(String narrative, String location, List<String> unknown) {
        Stream<Pattern> places = Stream.of(location.split(",", -1))
                .map(String::strip)
                .filter(part -> part.length() > 2)
                .map(part -> Pattern.compile("(?i)(?:\\b(?:at|in) )?\\b" + Pattern.quote(part) + "\\b"));
        List<String> removed = new ArrayList<>();
        String rest = narrative;
        for (Pattern detail : Stream.of(DETAILS.stream(), places, Stream.of(PROPER_NAME))
                .flatMap(it -> it)
                .toList()) {
            detail.matcher(rest).results().map(MatchResult::group).forEach(removed::add);
            rest = detail.matcher(rest).replaceAll(" ");
        }
        rest = PersonalNames.removeFrom(rest, unknown, removed);
        // A name that was found once may stand again where nothing marks it.
        Set<String> personal = Stream.concat(removed.stream(), Stream.of(location))
                .flatMap(it -> Stream.concat(partsOf(it), partsOf(it.replaceAll("['’]", ""))))
                .collect(toSet());
        return new CallerDetails(
                rest.replaceAll("\\s+", " ")
                        .replaceAll(" ?([,.;])(?: ?[,.;])*", "$1")
                        .replaceAll("^[ ,.;]+|[ ,;]+$", ""),
                removed,
                unknown.stream()
                        .filter(word ->
                                partsOf(word).noneMatch(personal::contains) && !PersonalNames.tellsWhoSpeaks(word))
                        .toList());
    }

    private static Stream<String> partsOf(String text) {
        return BETWEEN_WORDS.splitAsStream(text.toLowerCase(Locale.ROOT)).filter(part -> !part.isEmpty());
    }
}
