package org.greenline.review.records;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.review.Period;
import org.greenline.review.search.SearchWords;

/**
 * What is sought. Any text may be empty, and all that is given must hold.
 *
 * @param words as typed between spaces; {@link SearchWords} says what they mean
 * @param overridden the key of a clause of the document whose advice was overridden on it
 * @param page counts from 1
 */
public record Search(
        List<String> words,
        String type,
        String unit,
        String agency,
        String document,
        String overridden,
        Period period,
        int page) {
    private static final int MOST_WORDS = 10;

    /** From the parameters of an address, which gives empty text for one that is absent. */
    public static Search of(UnaryOperator<String> parameters, ZoneId zone) {
        UnaryOperator<String> given = name -> TypedText.line(name, name, parameters.apply(name), 200);
        String text = given.apply("q").toLowerCase(Locale.ROOT);
        List<String> words = text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
        if (new SearchWords(words).count() > MOST_WORDS) {
            throw new BadInput("q", "Search for up to " + MOST_WORDS + " words.");
        }
        String page = given.apply("page");
        if (!page.matches("|[1-9]\\d{0,5}")) {
            throw new BadInput("page", "page must be a whole number, from 1.");
        }
        return new Search(
                words,
                given.apply("type"),
                given.apply("unit"),
                given.apply("agency"),
                given.apply("document"),
                given.apply("overridden"),
                Period.openEnded(given.apply("from"), given.apply("to"), zone),
                page.isEmpty() ? 1 : Integer.parseInt(page));
    }
}
