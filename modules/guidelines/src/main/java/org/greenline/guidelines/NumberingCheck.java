package org.greenline.guidelines;

import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a number that two clauses bear, and wording that refers to a clause or a policy that is not there. */
final class NumberingCheck {
    /** Such as 18.4.1 or RC.2, unless what follows makes it an amount. */
    private static final Pattern DOTTED = Pattern.compile(
            "(?<![\\w.$])(?:[A-Z]++|\\d++)(?:\\.\\d++)++(?!\\w|\\s?%|[\\s-]"
                    + "(?i:gal|lit[er]|mile|second|minute|hour|day|feet|foot|inch|acre|pound|ton|percent|[mk]hz|mg|ml))");

    private static final Pattern OWN_CLAUSE = Pattern.compile("\\b[Cc]lause (\\d++(?:\\.\\d++)*+)");
    private static final Pattern POLICY = Pattern.compile("\\bPolicy (\\d++)");

    private NumberingCheck() {}

    static List<Finding> of(Manual manual) {
        List<Finding> findings = new ArrayList<>();
        for (Edition edition : manual.editions()) {
            Set<String> numbers = new HashSet<>();
            for (ClauseText clause : edition.clauses()) {
                // In outline numbering, 1. or A. recurs under each parent.
                boolean unique = clause.depth() == 0 || clause.number().matches(".+\\..+");
                if (unique && !numbers.add(clause.number())) {
                    findings.add(
                            warning("Another clause is numbered " + clause.number() + " too.", edition.cite(clause)));
                }
                // Not the notes, which may well speak of a clause that the source lacks.
                missing(manual, edition, clause.text())
                        .forEach(what -> findings.add(warning(
                                "The wording refers to " + what + ", which the manual does not have.",
                                edition.cite(clause))));
            }
        }
        return findings;
    }

    private static List<String> missing(Manual manual, Edition own, String wording) {
        List<String> missing = new ArrayList<>();
        for (Matcher found = DOTTED.matcher(wording); found.find(); ) {
            String number = found.group();
            List<Edition> homes = numberedLike(manual, number);
            if (!homes.isEmpty() && homes.stream().allMatch(home -> lacks(home, number))) {
                missing.add("clause " + number);
            }
        }
        for (Matcher found = OWN_CLAUSE.matcher(wording); found.find(); ) {
            if (numberedLike(manual, found.group(1)).isEmpty() && lacks(own, found.group(1))) {
                missing.add("clause " + found.group(1));
            }
        }
        for (Matcher found = POLICY.matcher(wording); found.find(); ) {
            if (manual.edition(found.group(1)).isEmpty()) {
                missing.add(found.group());
            }
        }
        return missing;
    }

    /** The documents whose clauses all begin as this number does, as those of G-3 begin with "3.". */
    private static List<Edition> numberedLike(Manual manual, String number) {
        return manual.editions().stream()
                .filter(edition -> prefix(edition).filter(number::startsWith).isPresent())
                .toList();
    }

    private static Optional<String> prefix(Edition edition) {
        List<String> prefixes = edition.clauses().stream()
                .filter(clause -> clause.depth() == 0)
                .map(clause -> clause.number().substring(0, clause.number().indexOf('.') + 1))
                .distinct()
                .toList();
        return prefixes.size() == 1 && !prefixes.get(0).isEmpty() ? Optional.of(prefixes.get(0)) : Optional.empty();
    }

    private static boolean lacks(Edition edition, String number) {
        return edition.pagesHeld().isEmpty()
                && edition.clauses().stream()
                        .noneMatch(clause -> clause.number().equals(number)
                                || clause.number().equals(number + "."));
    }
}
