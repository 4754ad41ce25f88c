package org.greenline.review.search;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;

/** Which terms of a search name an agency. A mere "fire" or "valley" must not find every call in an agency's area. */
final class AgencyMention {
    /** The words of a name that tell one agency from no other. */
    private static final Set<String> COMMON = Set.of(
            "and",
            "authority",
            "city",
            "co",
            "company",
            "department",
            "dept",
            "district",
            "fd",
            "fire",
            "fpd",
            "of",
            "protection",
            "rescue",
            "service",
            "services",
            "the",
            "vfc",
            "vfd",
            "volunteer");

    private AgencyMention() {}

    /** Its code; and the words of its name, if all those that set it apart are given. */
    static Set<SearchTerm> among(List<SearchTerm> terms, CodeAndName agency) {
        List<String> name = Folding.words(agency.name());
        List<String> apart =
                name.stream().filter(word -> !COMMON.contains(word)).toList();
        Set<SearchTerm> inName = terms.stream()
                .filter(term -> !Folding.words(term.text()).isEmpty() || isSignIn(term, agency))
                .filter(term -> name.containsAll(Folding.words(term.text())))
                .collect(toSet());
        boolean named = inName.stream()
                .flatMap(term -> Folding.words(term.text()).stream())
                .collect(toSet())
                .containsAll(apart.isEmpty() ? name : apart);
        return terms.stream()
                .filter(term -> term.text().equals(Folding.fold(agency.code())) || (named && inName.contains(term)))
                .collect(toSet());
    }

    /** Such as the ampersand of "Fire & Rescue". */
    private static boolean isSignIn(SearchTerm term, CodeAndName agency) {
        return Folding.fold(agency.name()).contains(term.text());
    }
}
