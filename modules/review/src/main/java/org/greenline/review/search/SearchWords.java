package org.greenline.review.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.review.search.SearchTerm.Occurrence;

/**
 * The words of one search. All must be found, except that of those with OR between them one is enough: "barn smoke OR
 * flames" needs the barn. Quotes keep words together, to the end if they are not closed. For one thread.
 */
public final class SearchWords {
    private static final String OR = "or";
    private static final Pattern TERM =
            Pattern.compile("\"([^\" ][^\"]*)(?:\"(?![^ ])|$)|(?:" + PhoneNumber.TYPED + ")(?![^ ])|[^ ]+");

    private final List<List<SearchTerm>> choices = new ArrayList<>();
    private final Map<CodeAndName, Set<SearchTerm>> naming = new HashMap<>();
    private final Map<SearchTerm, List<SearchTerm>> numbersApart = new HashMap<>();

    /** For each of two words that share an abbreviation, as "high school" does, the pair. */
    private final Map<SearchTerm, SearchTerm> pairs = new HashMap<>();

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
            SearchTerm term = SearchTerm.of(typed.group(1) == null ? typed.group() : typed.group(1));
            choices.get(choices.size() - 1).add(term);
            if (typed.group(1) == null && term.text().matches("\\d+( \\d+)+")) {
                numbersApart.put(
                        term,
                        Stream.of(term.text().split(" ")).map(SearchTerm::of).toList());
            }
            joined = false;
        }
        if (joined && choices.isEmpty()) {
            choices.add(List.of(SearchTerm.of(OR)));
        }
        for (int at = 1; at < choices.size(); at++) {
            List<SearchTerm> before = choices.get(at - 1);
            notePair(before.get(before.size() - 1), choices.get(at).get(0));
        }
    }

    private void notePair(SearchTerm first, SearchTerm second) {
        String both = first.text() + " " + second.text();
        if (AddressSpellings.abbreviated(both)) {
            SearchTerm pair = SearchTerm.of(both);
            pairs.put(first, pair);
            pairs.put(second, pair);
        }
    }

    /** Each term as it would be written if it were a unit's designator. */
    public List<String> asDesignators() {
        return terms().stream()
                .map(term -> term.text().toUpperCase(Locale.ROOT))
                .toList();
    }

    /** A phrase or a phone number counts as one, and OR as none. */
    public int count() {
        return terms().size();
    }

    public boolean foundIn(SearchedIncident incident) {
        for (List<SearchTerm> choice : choices) {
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
                .collect(groupingBy(Occurrence::passage, LinkedHashMap::new, mapping(Occurrence::span, toList())))
                .entrySet()
                .stream()
                .map(found -> Match.of(found.getKey(), found.getValue()))
                .toList();
    }

    private List<SearchTerm> terms() {
        return choices.stream().flatMap(List::stream).toList();
    }

    private List<Occurrence> places(SearchTerm term, SearchedIncident incident) {
        if (term.number() == incident.id()) {
            return List.of(whole(new Passage("Number", "#" + incident.id())));
        }
        Optional<Occurrence> place = term.in(incident.passages())
                .or(() -> Optional.ofNullable(pairs.get(term)).flatMap(pair -> pair.in(incident.passages())));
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
        List<Occurrence> apart = new ArrayList<>();
        for (SearchTerm number : numbersApart.getOrDefault(term, List.of())) {
            List<Occurrence> found = places(number, incident);
            if (found.isEmpty()) {
                return List.of();
            }
            apart.addAll(found);
        }
        return apart;
    }

    private static Occurrence whole(Passage passage) {
        return new Occurrence(passage, new TextRange(0, passage.folded().length()));
    }
}
