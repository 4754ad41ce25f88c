package org.greenline.review.examples;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A call's words without what could identify the caller. It errs toward removing, and cannot find every name, so a
 * person checks the result.
 *
 * @param removed what was taken out, in order
 */
public record CallerDetails(String rest, List<String> removed) implements Serializable {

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
                    "(?i)\\b(?:(?:my |her |his |caller |rp |pt )?name(?: is|:)|named|(?:caller|rp) is|this is|mrs?\\.?|ms\\.?|miss) [\\p{L}'’-]+(?: [\\p{L}'’-]+)?")
            .map(Pattern::compile)
            .toList();

    /** A capital that does not open a sentence, or two together where they do. */
    private static final Pattern PROPER_NAME = Pattern.compile(
            "(?<=[\\p{L}\\d,:;] )\\p{Lu}\\p{Ll}[\\p{L}'’-]*(?: \\p{Lu}\\p{Ll}[\\p{L}'’-]*)*|\\p{Lu}\\p{Ll}+(?: \\p{Lu}\\p{Ll}[\\p{L}'’-]*)+");

    /** @param location as it was typed for the call; its parts go wherever they stand in the words */
    static CallerDetails takenFrom(String narrative, String location) {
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
        return new CallerDetails(
                rest.replaceAll("\\s+", " ")
                        .replaceAll(" ?([,.;])(?: ?[,.;])*", "$1")
                        .replaceAll("^[ ,.;]+|[ ,;]+$", ""),
                removed);
    }
}
