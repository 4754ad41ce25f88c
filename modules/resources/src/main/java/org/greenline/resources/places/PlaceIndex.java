package org.greenline.resources.places;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;

/** Finds known places in typed text. Would rather leave a call unlocated than put it in the wrong town. */
public final class PlaceIndex {
    /** Further off than this, a place says nothing about a position's agency. */
    private static final double NEARBY_MILES = 12;

    private record Name(KnownPlace place, List<String> words) {}

    private record Mention(KnownPlace place, int start, int end, boolean exact) {
        int length() {
            return end - start;
        }

        boolean inside(Mention other) {
            return other.start <= start && end <= other.end && length() < other.length();
        }
    }

    private final List<KnownPlace> places;
    private final List<Name> names;

    public PlaceIndex(List<KnownPlace> places) {
        this.places = List.copyOf(places);
        names = places.stream()
                .flatMap(place -> Stream.concat(Stream.of(place.name()), place.aliases().stream())
                        .map(name -> new Name(place, AddressWords.of(name))))
                .filter(name -> !name.words().isEmpty())
                .toList();
    }

    public List<KnownPlace> all() {
        return places;
    }

    public Location locate(String text) {
        String read = text.substring(0, Math.min(text.length(), LocationIndexes.LIMIT));
        Optional<Position> coordinates = Coordinates.in(read);
        if (coordinates.isPresent()) {
            return at(text, withItsSign(coordinates.get()));
        }
        List<String> words = AddressWords.of(read);
        List<Mention> mentions = mentions(words);
        return mentions.stream()
                .filter(mention -> mention.length() == words.size())
                .max(comparing(Mention::exact))
                .map(Mention::place)
                .or(() -> shortenedTo(words))
                .or(() -> best(mentions))
                .map(place -> location(text, place))
                .orElseGet(() -> Location.unlocated(text));
    }

    /** The place whose name has exactly these {@link AddressWords#unpunctuated} words. */
    public Optional<KnownPlace> called(List<String> words) {
        return names.stream()
                .filter(it -> it.words().stream()
                        .filter(word -> !word.equals(AddressWords.BREAK))
                        .toList()
                        .equals(words))
                .map(Name::place)
                .findFirst();
    }

    public Location at(String text, Position position) {
        return nearest(position)
                .map(place -> new Location(text, position, place.name(), place.agency(), place.sra(), false))
                .orElseGet(() -> new Location(text, position, null, null, false, false));
    }

    Optional<String> townNamedIn(String text) {
        return lastTown(mentions(AddressWords.of(text))).map(KnownPlace::name);
    }

    Optional<String> townNear(Position position) {
        return nearest(position, places.stream().filter(KnownPlace::isTown)).map(KnownPlace::name);
    }

    public List<Location> suggest(String typed, int limit) {
        String read = typed.substring(0, Math.min(typed.length(), LocationIndexes.LIMIT));
        List<String> asTyped = AddressWords.asTyped(read);
        if (asTyped.isEmpty()) {
            return List.of();
        }
        // "Pe" and "St" may be the start of a word or short for one.
        List<String> writtenOut = AddressWords.of(read);
        return names.stream()
                .filter(name -> begun(asTyped, name) || begun(writtenOut, name))
                .sorted(comparing((Name name) -> !name.words().get(0).startsWith(asTyped.get(0)))
                        .thenComparing(name -> !name.place().isTown())
                        .thenComparingInt(name -> name.words().size())
                        .thenComparing(name -> name.place().name()))
                .map(Name::place)
                .distinct()
                .limit(Math.max(0, limit))
                .map(place -> location(place.name(), place))
                .toList();
    }

    private static boolean begun(List<String> typed, Name name) {
        return typed.stream()
                .filter(word -> !word.equals(AddressWords.BREAK) || typed.size() == 1)
                .allMatch(word ->
                        name.words().stream().anyMatch(it -> it.startsWith(word) || AddressWords.alike(word, it)));
    }

    private List<Mention> mentions(List<String> words) {
        List<Mention> found = new ArrayList<>();
        for (Name name : names) {
            int length = name.words().size();
            for (int start = 0; start + length <= words.size(); start++) {
                List<String> span = words.subList(start, start + length);
                if (IntStream.range(0, length)
                        .allMatch(i ->
                                AddressWords.alike(span.get(i), name.words().get(i)))) {
                    found.add(new Mention(name.place(), start, start + length, span.equals(name.words())));
                }
            }
        }
        return found.stream()
                .filter(mention -> found.stream().noneMatch(mention::inside))
                .filter(mention -> !AddressWords.partOfAnotherName(words, mention.start(), mention.end()))
                .toList();
    }

    /** The one place whose name starts with the first word and has all the others, as "Spring Lake Park" does. */
    private Optional<KnownPlace> shortenedTo(List<String> words) {
        if (words.size() < 2 || words.stream().anyMatch(AddressWords::isStreet)) {
            return Optional.empty();
        }
        List<KnownPlace> fitting = names.stream()
                .filter(name -> AddressWords.alike(words.get(0), name.words().get(0)))
                .filter(name -> words.stream()
                        .allMatch(word -> name.words().stream().anyMatch(it -> AddressWords.alike(word, it))))
                .map(Name::place)
                .distinct()
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** An address ends with its town. A landmark is more exact, unless that town shows it to be a namesake. */
    private static Optional<KnownPlace> best(List<Mention> mentions) {
        Optional<KnownPlace> town = lastTown(mentions);
        return mentions.stream()
                .filter(mention -> !mention.place().isTown())
                .filter(mention -> town.isEmpty()
                        || town.get().position().milesTo(mention.place().position()) <= NEARBY_MILES)
                .max(comparing(Mention::exact).thenComparingInt(Mention::length))
                .map(Mention::place)
                .or(() -> town);
    }

    private static Optional<KnownPlace> lastTown(List<Mention> mentions) {
        return mentions.stream()
                .filter(mention -> mention.place().isTown())
                .max(comparingInt(Mention::end).thenComparing(Mention::exact))
                .map(Mention::place);
    }

    /** People leave the minus off a longitude. Put it back when that alone lands among the known places. */
    private Position withItsSign(Position typed) {
        Position mirrored = new Position(typed.lat(), -typed.lon());
        return nearest(typed).isEmpty() && nearest(mirrored).isPresent() ? mirrored : typed;
    }

    private Optional<KnownPlace> nearest(Position position) {
        return nearest(position, places.stream());
    }

    private static Optional<KnownPlace> nearest(Position position, Stream<KnownPlace> among) {
        return among.min(comparingDouble(place -> place.position().milesTo(position)))
                .filter(place -> place.position().milesTo(position) <= NEARBY_MILES);
    }

    private static Location location(String text, KnownPlace place) {
        return new Location(text, place.position(), place.name(), place.agency(), place.sra(), place.isTown());
    }
}
