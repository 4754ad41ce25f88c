package org.greenline.resources.places;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/** Finds the one address that a text means. Would rather find none than the same street of another town. */
record AddressMatcher(AddressIndex index, PlaceIndex places) {
    private static final Pattern BEFORE_A_NUMBER = Pattern.compile("(?i)(?:,|\\b(?:at|of|near|behind))\\s+(?=\\d)");
    private static final int MOST_TRIES = 3;
    private static final int NEIGHBOURING_NUMBERS = 200;

    /** A place that goes with an address, but is not its postal town, is at most this far from it. */
    private static final double NEARBY_MILES = 5;

    /** @param length how many of the typed words are the street's name */
    private record Fit(KnownStreet street, int length, int slips, boolean inItsTown, boolean hasNumber) {}

    private static final Comparator<Fit> BEST_FIRST = comparing((Fit fit) -> !fit.inItsTown())
            .thenComparingInt(fit -> -fit.length())
            .thenComparingInt(Fit::slips)
            .thenComparing(fit -> !fit.hasNumber());

    /** The address opens the text, or follows words such as "Safeway," or "in front of". */
    Optional<StreetPoint> of(String text) {
        return Stream.concat(
                        Stream.of(text.strip()),
                        BEFORE_A_NUMBER.matcher(text).results().map(it -> text.substring(it.end())))
                .limit(MOST_TRIES)
                .flatMap(from -> opening(from).stream())
                .max(comparing(StreetPoint::exact));
    }

    private Optional<StreetPoint> opening(String text) {
        HouseNumber leading = HouseNumber.leading(text);
        String number = leading == null ? null : leading.text();
        List<TypedWord> words = TypedWord.in(leading == null ? text : leading.rest());
        List<Fit> fits = words.isEmpty()
                ? List.of()
                : index.beginningWith(words.get(0))
                        .flatMap(street -> fit(street, number, words).stream())
                        .sorted(BEST_FIRST)
                        .toList();
        boolean onlyOne = fits.size() == 1 || (fits.size() > 1 && BEST_FIRST.compare(fits.get(0), fits.get(1)) < 0);
        return onlyOne ? Optional.of(fits.get(0).street().spot(number)) : Optional.empty();
    }

    private Optional<Fit> fit(KnownStreet street, @Nullable String number, List<TypedWord> words) {
        List<String> name = street.words();
        int length = (int) IntStream.range(0, Math.min(name.size(), words.size()))
                .takeWhile(i -> words.get(i).means(name.get(i)))
                .count();
        boolean hasNumber = number != null && street.has(number);
        boolean leftOffItsType = hasNumber && length == name.size() - 1 && AddressWords.isStreet(name.get(length));
        // A letter that stands for a word, as E does for East, counts too: E Street is the likelier meaning.
        int slips = IntStream.range(0, length)
                .map(i -> words.get(i).costAs(name.get(i)))
                .sum();
        boolean misspelt =
                IntStream.range(0, length).anyMatch(i -> !words.get(i).is(name.get(i)));
        if ((length < name.size() && !leftOffItsType) || (misspelt && !hasNumber)) {
            return Optional.empty();
        }
        List<TypedWord> rest = words.subList(length, words.size());
        List<String> town = townIn(rest);
        boolean inItsTown = !town.isEmpty() && town.equals(index.townOf(street));
        if (continuesTheName(rest, town)
                || !(inItsTown || (plausible(street, number) && agreesWith(rest, town, street, number)))) {
            return Optional.empty();
        }
        return Optional.of(new Fit(street, length, slips, inItsTown, hasNumber));
    }

    /** "1st St West" is not on 1st St, and "12 Oak Ct" is not on Oak Ave. */
    private static boolean continuesTheName(List<TypedWord> rest, List<String> town) {
        if (rest.isEmpty() || (!town.isEmpty() && rest.get(0).means(town.get(0)))) {
            return false;
        }
        String next = rest.get(0).full();
        return AddressWords.isStreet(next) || AddressWords.isDirection(next);
    }

    private static boolean plausible(KnownStreet street, @Nullable String number) {
        return number == null
                ? street.words().stream().anyMatch(AddressWords::isStreet)
                : street.has(number) || street.gapTo(number) <= NEIGHBOURING_NUMBERS;
    }

    /** Words that name nothing known may name a town outside the county, unless they open as a remark does. */
    private boolean agreesWith(List<TypedWord> rest, List<String> town, KnownStreet street, @Nullable String number) {
        if (rest.isEmpty()) {
            return true;
        }
        if (!town.isEmpty() && !street.town().isEmpty()) {
            return false;
        }
        Position named = places.locate(
                        String.join(" ", rest.stream().map(TypedWord::typed).toList()))
                .position();
        return named == null
                ? town.isEmpty() && AddressWords.opensARemark(rest.get(0).full())
                : named.milesTo(street.spot(number).position()) <= NEARBY_MILES;
    }

    /** The longest name of a town that has addresses; empty if none is named. */
    private List<String> townIn(List<TypedWord> words) {
        List<String> full = words.stream().map(TypedWord::full).toList();
        return index.towns()
                .filter(town -> IntStream.rangeClosed(0, words.size() - town.size())
                        .anyMatch(start -> IntStream.range(0, town.size())
                                        .allMatch(i -> words.get(start + i).means(town.get(i)))
                                && !AddressWords.partOfAnotherName(full, start, start + town.size())))
                .max(comparingInt((List<String> town) -> town.size()).thenComparing(full::containsAll))
                .orElse(List.of());
    }
}
