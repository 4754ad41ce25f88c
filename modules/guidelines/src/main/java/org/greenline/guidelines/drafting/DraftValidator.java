package org.greenline.guidelines.drafting;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.DateBounds;
import org.greenline.kernel.TypedText;
import org.greenline.schema.guidelines.Masthead;

/** Makes what an author gave fit to store, or refuses it and names the field. */
public final class DraftValidator {
    public static final int DEEPEST = 5;

    static final int LONGEST_SUMMARY = 2000;

    static final int MOST_RULES = 3000;

    private static final int MOST_CLAUSES = 5000;
    private static final int LONGEST_RULE = 200_000;
    private static final int MOST_APPROVALS = 8;
    private static final Pattern DOCUMENT = Pattern.compile("[A-Za-z0-9][A-Za-z0-9 ._-]*");

    private DraftValidator() {}

    public static String documentNumber(String typed) {
        String number = TypedText.required("number", "Number", typed, 20);
        if (!DOCUMENT.matcher(number).matches()) {
            throw new BadInput(
                    "number", "A document's number has letters, digits, spaces and . _ - only, as in 19 or G-4.");
        }
        return number.toUpperCase(Locale.ROOT);
    }

    public static Masthead masthead(Masthead typed) {
        List<String> titles = typed.approvals()
                .lines()
                .map(title -> TypedText.line("approvals", "A title", title, 80))
                .filter(title -> !title.isEmpty())
                .toList();
        long different = titles.stream()
                .map(title -> title.toLowerCase(Locale.ROOT))
                .distinct()
                .count();
        if (different < 2 || different < titles.size() || different > MOST_APPROVALS) {
            throw new BadInput("approvals", "Name from 2 to " + MOST_APPROVALS + " different titles, one to a line.");
        }
        LocalDate dated = typed.dated();
        // A year that is typed in two digits reaches here as one of the first century.
        if (dated != null && DateBounds.require("dated", "The date", dated).getYear() < 1900) {
            throw new BadInput("dated", "A document's date cannot be before 1900. Give the year in four digits.");
        }
        return new Masthead(
                TypedText.required("title", "Title", typed.title(), 200),
                dated,
                String.join("\n", titles),
                typed.provenance(),
                TypedText.line("pagesHeld", "Pages included", typed.pagesHeld(), 500),
                TypedText.lines("summary", "The summary", typed.summary(), LONGEST_SUMMARY),
                typed.effectiveAt());
    }

    public static List<ClauseText> clauses(List<ClauseText> typed, RuleCatalogue catalogue) {
        if (typed.size() > MOST_CLAUSES) {
            throw new BadInput("clauses", "A document has at most %,d clauses.".formatted(MOST_CLAUSES));
        }
        List<ClauseText> clauses =
                typed.stream().map(clause -> clause(clause, catalogue)).toList();
        Set<String> keys = new HashSet<>();
        for (ClauseText clause : clauses) {
            if (!keys.add(clause.key())) {
                throw new BadInput("clauses", "Two clauses have the key " + clause.key() + ".");
            }
        }
        return clauses;
    }

    public static ClauseText clause(ClauseText typed, RuleCatalogue catalogue) {
        if (typed.depth() < 0 || typed.depth() > DEEPEST) {
            throw new BadInput("depth", "An outline has at most " + (DEEPEST + 1) + " levels.");
        }
        if (typed.rules().size() > MOST_RULES) {
            throw new BadInput("rules", "A clause has at most %,d rules.".formatted(MOST_RULES));
        }
        for (RuleText rule : typed.rules()) {
            if (rule.json().length() > LONGEST_RULE) {
                throw new BadInput(
                        "rules", "A rule has at most %,d characters. Split it in two.".formatted(LONGEST_RULE));
            }
            catalogue.read(rule);
        }
        return new ClauseText(
                TypedText.required("key", "A clause's key", typed.key(), 80),
                TypedText.required("number", "Number", typed.number(), 40),
                typed.depth(),
                TypedText.line("heading", "Heading", typed.heading(), 300),
                TypedText.lines("text", "The wording", typed.text(), 100_000),
                TypedText.lines("note", "The note", typed.note(), 4000),
                typed.rules());
    }
}
