package org.greenline.resources.places;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ranks streets by what has been typed so far. The first word is compared with each distinct word of all the names,
 * which picks the streets worth scoring; the other words only with the words of those streets.
 */
final class TypeAhead {
    private static final int MOST_WORDS = 8;

    // Added to the costs of the words, so a street that lacks the number still comes before one that is misspelt.
    private static final int NUMBER_NOT_HELD = 9;
    private static final int BEGUN_IN_THE_MIDDLE = 2;

    private final List<KnownStreet> streets;
    private final String[] vocabulary;

    /** For each street, the words of its name and then of its town, as places in the vocabulary. */
    private final int[][] wordsOf;

    /** For each word of the vocabulary, the streets that have it in their name. */
    private final int[][] streetsWith;

    /** What one typed word costs as each word of the vocabulary, worked out when it is first asked. */
    private final class Costs {
        private final TypedWord typed;
        private final int[] known = new int[vocabulary.length];

        Costs(TypedWord typed) {
            this.typed = typed;
            Arrays.fill(known, -1);
        }

        int as(int word) {
            if (known[word] < 0) {
                known[word] = typed.costAs(vocabulary[word]);
            }
            return known[word];
        }
    }

    TypeAhead(List<KnownStreet> streets, Function<KnownStreet, List<String>> townOf) {
        this.streets = streets;
        Map<String, Integer> ids = new HashMap<>();
        wordsOf = streets.stream()
                .map(street -> Stream.concat(street.words().stream(), townOf.apply(street).stream())
                        .mapToInt(word -> ids.computeIfAbsent(word, fresh -> ids.size()))
                        .toArray())
                .toArray(int[][]::new);
        vocabulary = new String[ids.size()];
        ids.forEach((word, id) -> vocabulary[id] = word);
        List<IntStream.Builder> having =
                Stream.generate(IntStream::builder).limit(vocabulary.length).toList();
        for (int street = 0; street < wordsOf.length; street++) {
            for (int at = 0; at < streets.get(street).words().size(); at++) {
                having.get(wordsOf[street][at]).add(street);
            }
        }
        streetsWith = having.stream().map(it -> it.build().toArray()).toArray(int[][]::new);
    }

    List<StreetPoint> suggest(String typed, int limit) {
        HouseNumber leading = HouseNumber.leading(typed);
        String number = leading == null ? null : leading.text();
        List<TypedWord> words = TypedWord.in(leading == null ? typed : leading.rest()).stream()
                .limit(MOST_WORDS)
                .toList();
        List<StreetPoint> found = best(words, number, limit);
        for (int at = 0; at < words.size() && found.isEmpty(); at++) {
            found = best(splitting(words, at), number, limit);
        }
        // Beside an address that is held, the same number on other streets would look as real.
        return !found.isEmpty() && found.get(0).exact()
                ? found.stream().filter(StreetPoint::exact).toList()
                : found;
    }

    private List<StreetPoint> best(List<TypedWord> words, @Nullable String number, int limit) {
        if (words.isEmpty()) {
            return List.of();
        }
        List<Costs> costs = words.stream().map(Costs::new).toList();
        BitSet worthScoring = new BitSet();
        for (int word = 0; word < vocabulary.length; word++) {
            if (costs.get(0).as(word) < TypedWord.UNLIKE) {
                Arrays.stream(streetsWith[word]).forEach(worthScoring::set);
            }
        }
        // The score and the street in one number, which sorts far faster than objects do.
        return worthScoring.stream()
                .mapToLong(street -> (long) score(street, costs, number) * streets.size() + street)
                .filter(ranked -> ranked / streets.size() < TypedWord.UNLIKE)
                .sorted()
                .limit(Math.max(0, limit))
                .mapToObj(ranked -> streets.get((int) (ranked % streets.size())).spot(number))
                .toList();
    }

    /** The words, if this one is two with the space left out; else none. */
    private List<TypedWord> splitting(List<TypedWord> words, int at) {
        String joined = words.get(at).typed();
        String first = Arrays.stream(vocabulary)
                .filter(joined::startsWith)
                .max(comparingInt(String::length))
                .orElse(joined);
        if (first.equals(joined)) {
            return List.of();
        }
        List<TypedWord> split = new ArrayList<>(words);
        split.remove(at);
        split.addAll(at, TypedWord.in(first + " " + joined.substring(first.length())));
        return split;
    }

    /** Each typed word takes a word of the name or, after the first, one of the town. Lower is better. */
    private int score(int street, List<Costs> costs, @Nullable String number) {
        int[] words = wordsOf[street];
        int nameLength = streets.get(street).words().size();
        int score = nameLength;
        int worst = 0;
        long taken = 0;
        for (int typed = 0; typed < costs.size(); typed++) {
            int best = TypedWord.UNLIKE;
            int bestAt = 0;
            for (int at = 0; at < (typed == 0 ? nameLength : words.length); at++) {
                if ((taken & (1L << at)) == 0 && costs.get(typed).as(words[at]) < best) {
                    best = costs.get(typed).as(words[at]);
                    bestAt = at;
                }
            }
            if (best == TypedWord.UNLIKE) {
                return best;
            }
            taken |= 1L << bestAt;
            worst = Math.max(worst, best);
            score += best + (typed == 0 && bestAt > 0 ? BEGUN_IN_THE_MIDDLE : 0);
        }
        if (number == null || streets.get(street).has(number)) {
            return score;
        }
        return worst <= TypedWord.MISSPELT ? score + NUMBER_NOT_HELD : TypedWord.UNLIKE;
    }
}
