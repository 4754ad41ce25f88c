package org.greenline.resources.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.resources.Location;
import org.jspecify.annotations.Nullable;

/**
 * A location taken apart, as far as its words are plain. What they do not say for certain is null.
 *
 * @param number the house number, such as 12A
 * @param crossStreet the other street of an intersection
 * @param unitKind such as "apartment", with the unit's own number in {@code unit}
 * @param landmark a known place that is not a town
 */
public record AddressParts(
        @Nullable String number,
        @Nullable StreetName street,
        @Nullable StreetName crossStreet,
        @Nullable String unitKind,
        @Nullable String unit,
        @Nullable String landmark,
        @Nullable String town) {

    private static final int MOST_NAME_WORDS = 4;
    private static final Pattern BEFORE_A_NUMBER = Pattern.compile("(?i)(?:,|\\bat)\\s+(?=\\d)");
    private static final Pattern CROSSING = Pattern.compile("(?i)\\s*[&/@]\\s*|\\s+(?:and|at|x)\\s+");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)\\b(?:(apt|apartment)|(ste|suite)|(spc|space)|(unit))\\b\\.? ?#?([a-z]?\\d{1,5}[a-z]?|[a-z])\\b");
    private static final List<String> UNIT_KINDS = List.of("apartment", "suite", "space", "unit");

    /**
     * The name of a street. Directions and types are written out, in lower case; each is empty where there is none.
     *
     * @param typeBefore as in Highway 12
     */
    public record StreetName(
            String directionBefore, String typeBefore, String name, String typeAfter, String directionAfter) {}

    public static AddressParts of(Location location, PlaceIndex places) {
        String text = location.text();
        if (Coordinates.in(text).isPresent()) {
            return new AddressParts(null, null, null, null, null, null, null);
        }
        // For a point on the map, the place is only the nearest, so it counts only if the text agrees with it.
        String place = Objects.toString(location.place(), "");
        List<String> words = AddressWords.unpunctuated(text);
        Optional<KnownPlace> known = places.called(AddressWords.unpunctuated(place));
        String landmark = known.filter(it -> !it.isTown() && words.containsAll(AddressWords.unpunctuated(place)))
                .map(KnownPlace::name)
                .orElse(null);
        String town = townEnding(text, places);
        HouseNumber typed = houseNumber(text);
        if (typed == null) {
            String[] streets = CROSSING.split(firstPart(text), 2);
            StreetName street = street(streets[0]);
            StreetName cross = street == null || streets.length < 2 ? null : street(streets[1]);
            return new AddressParts(null, street, cross, null, null, landmark, town);
        }
        StreetName street = street(firstPart(typed.rest()));
        HouseNumber held = known.isPresent() ? null : HouseNumber.leading(place);
        if (held != null && held.text().equals(typed.text())) {
            String name = firstPart(held.rest());
            street = Objects.requireNonNullElse(street(name), new StreetName("", "", name, "", ""));
            town = held.rest().contains(",")
                    ? held.rest().substring(name.length() + 1).strip()
                    : town;
        }
        if (street == null) {
            return new AddressParts(null, null, null, null, null, landmark, town);
        }
        Matcher unit = UNIT.matcher(typed.rest());
        if (!unit.find()) {
            return new AddressParts(typed.text(), street, null, null, null, landmark, town);
        }
        int kind = IntStream.range(0, UNIT_KINDS.size())
                .filter(n -> unit.group(n + 1) != null)
                .findFirst()
                .orElseThrow();
        return new AddressParts(
                typed.text(), street, null, UNIT_KINDS.get(kind), unit.group(UNIT_KINDS.size() + 1), landmark, town);
    }

    private static @Nullable HouseNumber houseNumber(String text) {
        HouseNumber leading = HouseNumber.leading(text);
        Matcher later = BEFORE_A_NUMBER.matcher(text);
        return leading == null && later.find() ? HouseNumber.leading(text.substring(later.end())) : leading;
    }

    private static String firstPart(String text) {
        return text.split("[,;(]", 2)[0];
    }

    /** The street that the text begins with. A street is known by its type, so Broadway alone is none. */
    private static @Nullable StreetName street(String text) {
        List<String> typed = List.of(text.strip().split("\\s+"));
        List<String> words = typed.stream()
                .map(word -> String.join(" ", AddressWords.of(word)))
                .toList();
        // E St and North Street are names, and not directions.
        int start = words.size() > 2
                        && isCompassPoint(words.get(0))
                        && (!AddressWords.isStreet(words.get(1)) || isRoute(words, 1))
                ? 1
                : 0;
        String before = start == 1 ? words.get(0) : "";
        if (isRoute(words, start)) {
            return new StreetName(before, words.get(start), words.get(start + 1), "", "");
        }
        List<String> name = new ArrayList<>();
        for (int at = start; at < words.size() && name.size() <= MOST_NAME_WORDS; at++) {
            String word = words.get(at);
            if (AddressWords.isJoiner(word) || word.equals("of") || isRoute(words, at)) {
                return null;
            }
            boolean last = at + 1 == words.size();
            if (!name.isEmpty() && AddressWords.isStreet(word) && (last || !AddressWords.isStreet(words.get(at + 1)))) {
                boolean directed = !last
                        && isCompassPoint(words.get(at + 1))
                        && (at + 2 == words.size() || typed.get(at + 1).length() == 1);
                return new StreetName(before, "", String.join(" ", name), word, directed ? words.get(at + 1) : "");
            }
            name.add(typed.get(at));
        }
        return null;
    }

    private static boolean isRoute(List<String> words, int at) {
        return at + 1 < words.size()
                && words.get(at).equals("highway")
                && words.get(at + 1).matches("\\d{1,4}");
    }

    private static boolean isCompassPoint(String word) {
        return AddressWords.isDirection(word) && !word.equals("extension");
    }

    /** A known town that the text ends with. One that it is only near, or north of, is not its town. */
    private static @Nullable String townEnding(String text, PlaceIndex places) {
        List<String> words = AddressWords.of(text);
        for (int start = Math.max(0, words.size() - MOST_NAME_WORDS); start < words.size(); start++) {
            Optional<KnownPlace> town =
                    places.called(words.subList(start, words.size())).filter(KnownPlace::isTown);
            if (town.isPresent()) {
                String previous = start == 0 ? AddressWords.BREAK : words.get(start - 1);
                boolean beside = previous.equals("of") || (AddressWords.isJoiner(previous) && !previous.equals("in"));
                return beside || AddressWords.partOfAnotherName(words, start, words.size())
                        ? null
                        : town.get().name();
            }
        }
        return null;
    }
}
