package org.greenline.resources.places;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.locationtech.jts.geom.Envelope;

/** The streets, by their words and by where they lie. Only streets are searched; an address is then looked up in one. */
public final class AddressIndex {
    private static final double NEXT_DOOR_MILES = 0.05;
    private static final double NEXT_DOOR_DEGREES = 0.002;

    private final List<KnownStreet> streets;
    private final NavigableMap<String, List<KnownStreet>> byFirstWord;
    private final Map<String, List<String>> towns = new HashMap<>();
    private final TypeAhead typeAhead;

    public AddressIndex(List<KnownStreet> known) {
        streets = known.stream()
                .sorted(comparing(KnownStreet::name).thenComparing(KnownStreet::town))
                .toList();
        streets.forEach(street -> towns.computeIfAbsent(street.town(), AddressWords::unpunctuated));
        byFirstWord = streets.stream()
                .collect(groupingBy(street -> street.words().get(0), TreeMap::new, Collectors.toList()));
        typeAhead = new TypeAhead(streets, this::townOf);
    }

    public List<KnownStreet> within(Envelope area) {
        return streets.stream().filter(street -> street.touches(area)).toList();
    }

    List<StreetPoint> suggest(String typed, int limit) {
        return typeAhead.suggest(typed, limit);
    }

    Optional<StreetPoint> nearest(Position position) {
        Envelope around = new Envelope(position.lon(), position.lon(), position.lat(), position.lat());
        around.expandBy(NEXT_DOOR_DEGREES);
        return within(around).stream()
                .flatMap(street -> street.doors()
                        .filter(door -> door.position().milesTo(position) <= NEXT_DOOR_MILES)
                        .map(door -> street.spot(door.number())))
                .min(comparingDouble(point -> point.position().milesTo(position)));
    }

    /** A word means only one with the same first letter, as it was typed or written out. */
    Stream<KnownStreet> beginningWith(TypedWord word) {
        return Stream.of(word.typed().substring(0, 1), word.full().substring(0, 1))
                .distinct()
                .flatMap(letter -> byFirstWord.subMap(letter, letter + Character.MAX_VALUE).entrySet().stream())
                .filter(entry -> word.means(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream());
    }

    Stream<List<String>> towns() {
        return towns.values().stream().filter(words -> !words.isEmpty());
    }

    List<String> townOf(KnownStreet street) {
        return towns.getOrDefault(street.town(), List.of());
    }
}
