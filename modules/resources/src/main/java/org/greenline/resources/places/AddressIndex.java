package org.greenline.resources.places;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The streets, for type-ahead. Each typed word is compared once with each distinct word of all the names. Scoring a
 * street is then a few array reads, so every street is scored, and only streets are searched, never addresses.
 */
public final class AddressIndex {
    private static final int MOST_WORDS = 8;

    // Added to the costs of the words, so a street that lacks the number still comes before one that is misspelt.
    private static final int NUMBER_NOT_HELD = 9;
    private static final int BEGUN_IN_THE_MIDDLE = 2;

    private static final double NEXT_DOOR_MILES = 0.05;
    private static final double NEXT_DOOR_DEGREES = 0.002;

    private final List<KnownStreet> streets;
    private final List<String> vocabulary = new ArrayList<>();

    /** For each street, the words of its name and then of its town, as places in the vocabulary. */
    private final int[][] wordsOf;

    private final Map<String, List<KnownStreet>> byFirstWord;
    private final Map<String, List<String>> towns = new HashMap<>();

    public AddressIndex(List<KnownStreet> known) {
        streets = known.stream()
                .sorted(comparing(KnownStreet::name).thenComparing(KnownStreet::town))
                .toList();
        streets.forEach(street -> towns.computeIfAbsent(street.town(), AddressWords::unpunctuated));
        Map<String, Integer> ids = new HashMap<>();
        wordsOf = streets.stream()
                .map(street -> ids(Stream.concat(street.words().stream(), townOf(street).stream()), ids))
                .toArray(int[][]::new);
        byFirstWord =
                streets.stream().collect(groupingBy(street -> street.words().get(0)));
    }

    public List<KnownStreet> within(Envelope area) {
        return streets.stream().filter(street -> street.touches(area)).toList();
    }

    List<Spot> suggest(String typed, int limit) {
        HouseNumber leading = HouseNumber.leading(typed);
        String number = leading == null ? null : leading.text();
        List<int[]> costs = TypedWord.in(leading == null ? typed : leading.rest()).stream()
                .limit(MOST_WORDS)
                .flatMap(this::costsOf)
                .toList();
        if (costs.isEmpty()) {
            return List.of();
        }
        // The score and the street in one number, which sorts far faster than objects do.
        return IntStream.range(0, streets.size())
                .mapToLong(street -> (long) score(street, costs, number) * streets.size() + street)
                .filter(ranked -> ranked / streets.size() < TypedWord.UNLIKE)
                .sorted()
                .limit(Math.max(0, limit))
                .mapToObj(ranked -> streets.get((int) (ranked % streets.size())).spot(number))
                .toList();
    }

    Optional<Spot> nearest(Position position) {
        Envelope around = new Envelope(position.lon(), position.lon(), position.lat(), position.lat());
        around.expandBy(NEXT_DOOR_DEGREES);
        return within(around).stream()
                .flatMap(street -> street.doors()
                        .filter(door -> door.position().milesTo(position) <= NEXT_DOOR_MILES)
                        .map(door -> street.spot(door.number())))
                .min(comparingDouble(spot -> spot.position().milesTo(position)));
    }

    Stream<KnownStreet> beginningWith(TypedWord word) {
        return byFirstWord.entrySet().stream()
                .filter(entry -> word.means(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream());
    }

    Stream<List<String>> towns() {
        return towns.values().stream().filter(words -> !words.isEmpty());
    }

    List<String> townOf(KnownStreet street) {
        return towns.getOrDefault(street.town(), List.of());
    }

    /** What is like no word may be two with the space left out. */
    private Stream<int[]> costsOf(TypedWord word) {
        int[] whole = costs(word);
        if (IntStream.of(whole).anyMatch(cost -> cost < TypedWord.UNLIKE)) {
            return Stream.of(whole);
        }
        return vocabulary.stream()
                .filter(word.typed()::startsWith)
                .max(comparing(String::length))
                .map(first -> TypedWord.in(first + " " + word.typed().substring(first.length())).stream()
                        .map(this::costs))
                .orElseGet(() -> Stream.of(whole));
    }

    private int[] costs(TypedWord word) {
        return vocabulary.stream().mapToInt(word::costAs).toArray();
    }

    /** Each typed word takes a word of the name or, after the first, one of the town. Lower is better. */
    private int score(int street, List<int[]> costs, @Nullable String number) {
        int[] words = wordsOf[street];
        int nameLength = streets.get(street).words().size();
        int score = nameLength;
        int worst = 0;
        long taken = 0;
        for (int typed = 0; typed < costs.size(); typed++) {
            int[] cost = costs.get(typed);
            int best = -1;
            for (int at = 0; at < (typed == 0 ? nameLength : words.length); at++) {
                if ((taken & (1L << at)) == 0 && (best < 0 || cost[words[at]] < cost[words[best]])) {
                    best = at;
                }
            }
            if (best < 0 || cost[words[best]] == TypedWord.UNLIKE) {
                return TypedWord.UNLIKE;
            }
            taken |= 1L << best;
            worst = Math.max(worst, cost[words[best]]);
            score += cost[words[best]] + (typed == 0 && best > 0 ? BEGUN_IN_THE_MIDDLE : 0);
        }
        if (number == null || streets.get(street).has(number)) {
            return score;
        }
        return worst < TypedWord.MISSPELT ? score + NUMBER_NOT_HELD : TypedWord.UNLIKE;
    }

    private int[] ids(Stream<String> words, Map<String, Integer> ids) {
        return words.mapToInt(word -> ids.computeIfAbsent(word, fresh -> {
                    vocabulary.add(fresh);
                    return vocabulary.size() - 1;
                }))
                .toArray();
    }
}
