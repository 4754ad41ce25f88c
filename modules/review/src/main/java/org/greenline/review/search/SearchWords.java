package org.greenline.review.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.review.search.Term.Place;

/**
 * The words of one search. All must be found, except that of those with OR between them one is enough: "barn smoke OR
 * flames" needs the barn. Quotes keep words together. For one thread.
 */
public final class SearchWords {
    private static final String OR = "or";
    private static final Pattern TERM =
            Pattern.compile("\"([^\" ][^\"]*)\"(?![^ ])|(?:" + PhoneNumber.TYPED + ")(?![^ ])|[^ ]+");

    private final List<List<Term>> choices = new ArrayList<>();
    private final Map<CodeAndName, Set<Term>> naming = new HashMap<>();
    private final Map<Term, List<Term>> numbersApart = new HashMap<>();

    public SearchWords(List<String> words) {
        Matcher typed = TERM.matcher(Folding.fold(String.join(" ", words)));
        boolean joined = false;
        while (typed.find()) {
            if (typed.group().equals(OR)) {
                joined = true;
                continue;
            }
            if (!joined || choices.isEmpty()) {
                choices.add(new ArrayList<>());
            }
            Term term = Term.of(typed.group(1) == null ? typed.group() : typed.group(1));
            choices.get(choices.size() - 1).add(term);
            if (typed.group(1) == null && term.text().matches("\\d+( \\d+)+")) {
                numbersApart.put(
                        term, Stream.of(term.text().split(" ")).map(Term::of).toList());
            }
            joined = false;
        }
        if (joined && choices.isEmpty()) {
            choices.add(List.of(Term.of(OR)));
        }
    }

    /** A phrase or a phone number counts as one, and OR as none. */
    public int count() {
        return terms().size();
    }

    public boolean foundIn(SearchedIncident incident) {
        for (List<Term> choice : choices) {
            if (choice.stream().allMatch(term -> places(term, incident).isEmpty())) {
                return false;
            }
        }
        return true;
    }

    /** For each term, the first text that has it. */
    public List<Match> matches(SearchedIncident incident) {
        return terms().stream()
                .flatMap(term -> places(term, incident).stream())
                .collect(groupingBy(Place::passage, LinkedHashMap::new, mapping(Place::span, toList())))
                .entrySet()
                .stream()
                .map(found -> Match.of(found.getKey(), found.getValue()))
                .toList();
    }

    private List<Term> terms() {
        return choices.stream().flatMap(List::stream).toList();
    }

    private List<Place> places(Term term, SearchedIncident incident) {
        if (term.number() == incident.id()) {
            return List.of(whole(new Passage("Number", "#" + incident.id())));
        }
        Optional<Place> place = term.in(incident.passages());
        if (place.isPresent()) {
            return List.of(place.get());
        }
        CodeAndName area = incident.area();
        if (area != null
                && naming.computeIfAbsent(area, it -> AgencyMention.among(terms(), it))
                        .contains(term)) {
            return List.of(whole(new Passage("Agency's area", area.inWords())));
        }
        // "101 2500" looks like a phone number, but may be a highway and a house.
        List<Place> apart = new ArrayList<>();
        for (Term number : numbersApart.getOrDefault(term, List.of())) {
            List<Place> found = places(number, incident);
            if (found.isEmpty()) {
                return List.of();
            }
            apart.addAll(found);
        }
        return apart;
    }

    private static Place whole(Passage passage) {
        return new Place(passage, new Span(0, passage.folded().length()));
    }
}
