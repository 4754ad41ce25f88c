package org.greenline.premises.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.premises.matching.Premises.House;
import org.greenline.resources.Location;
import org.greenline.resources.places.AddressParts;
import org.greenline.resources.places.AddressParts.StreetName;
import org.greenline.resources.places.AddressWords;
import org.greenline.resources.places.Coordinates;
import org.greenline.resources.places.HouseNumber;
import org.greenline.resources.places.PlaceIndex;
import org.jspecify.annotations.Nullable;

/** Finds the premises that a location names. */
public record PremisesReader(PlaceIndex places) {
    private static final Pattern PARTS = Pattern.compile("[,;()]");

    /** What follows these is somewhere else. */
    private static final Pattern NEARNESS = Pattern.compile(
            "(?i)\\b(?:near|nr|by|across|opposite|behind|beside|next|past|between|(?:north|south|east|west|[nsew]) of)\\b");

    private static final Pattern APARTMENT =
            Pattern.compile("(?i)#|\\b(?:apt|apartment|ste|suite|spc|space|unit|bldg|building|lot|room|floor)\\b");

    /** After a number, these show that it is a highway or a distance. */
    private static final Pattern NO_STREET = Pattern.compile(
            "(?i)[&/@]|\\b(?:and|at|x|of|on|off|block|blk|miles?|mi|feet|ft|yards|\\w+bound|[nsew]b)\\b");

    private static final Pattern ROUTE =
            Pattern.compile("(?i)\\b(?:ca|sr|us|state route|route|rte)[- ]?(?=\\d{1,3}\\b)");

    private static final Pattern NUMBER_RUN_ON = Pattern.compile("^(\\d+)(?=\\p{L}{3})");

    private static final Pattern LATER_NUMBER = Pattern.compile("(?i)(?<=\\p{L} )(?<!\\b(?:highway|hwy) )\\d");

    private static final Pattern TOWN_NAME = Pattern.compile("\\p{L}[\\p{L}.'’-]+(?: [\\p{L}.'’-]+){0,2}");

    /** These say where on the premises, so the words around them name no town. */
    private static final Pattern DETAIL = Pattern.compile(
            "(?i)\\b(?:the|an?|of|at|on|in|to|rear|front|back|side|left|right|up(?:stairs|per)?|down(?:stairs)?|lower|"
                    + "(?:in|out)side|main|cross|corner|end|house|home|residence|cottage|cabin|trailer|granny|studio|"
                    + "office|shop|store|garage|carport|barn|shed|gate|door|entrance|driveway|\\w*yard|garden|pool|"
                    + "field|parking|porch|deck|patio|roof|attic|basement|kitchen|\\w*room|lobby|hall\\w*|gym|dock|"
                    + "wing|level|ca|california)\\b");

    public Premises read(Location location) {
        String text = location.text();
        Position point = location.approximate() ? null : location.position();
        if (Coordinates.in(text).isPresent()) {
            return new Premises(null, null, point);
        }
        Location named = places.locate(text);
        String landmark = named.approximate() ? null : named.place();
        if (landmark != null && !isAt(text, landmark)) {
            // The position is the landmark's, and the call is only near it.
            point = Objects.equals(point, named.position()) ? null : point;
            landmark = null;
        }
        String town = named.approximate() ? named.place() : null;
        String plain =
                ROUTE.matcher(NUMBER_RUN_ON.matcher(text).replaceFirst("$1 ")).replaceAll("Highway ");
        House house = house(withText(location, plain), town);
        Matcher later = LATER_NUMBER.matcher(plain);
        while (house == null && landmark == null && later.find()) {
            Location rest = Location.unlocated(plain.substring(later.start()));
            House found = house(rest, town);
            house = found == null || (found.type().isEmpty() && !found.street().startsWith("highway "))
                    ? null
                    : found.amongWords();
        }
        return new Premises(house, landmark, point);
    }

    private static Location withText(Location at, String text) {
        return new Location(text, at.position(), at.place(), at.agency(), at.sra(), at.approximate());
    }

    private boolean isAt(String text, String landmark) {
        return PARTS.splitAsStream(text)
                .anyMatch(part ->
                        landmark.equals(places.locate(before(NEARNESS, part)).place()));
    }

    private @Nullable House house(Location location, @Nullable String townNamed) {
        AddressParts parts = AddressParts.of(location, places);
        String town = words(Objects.toString(parts.town() == null ? townNamed : parts.town(), ""));
        String number = parts.number();
        StreetName street = parts.street();
        if (number == null || street == null) {
            return onStreetWithNoType(location.text(), town);
        }
        List<String> name = new ArrayList<>(AddressWords.ofStreet(
                String.join(" ", street.directionBefore(), street.typeBefore(), street.name(), street.typeAfter())));
        if (!street.typeAfter().isEmpty()) {
            name.remove(name.size() - 1);
        }
        String last = street.directionAfter().isEmpty() ? street.typeAfter() : street.directionAfter();
        return new House(
                number,
                (String.join(" ", name) + " " + street.directionAfter()).strip(),
                street.typeAfter(),
                town.isEmpty() ? unknownTown(location.text(), number, last) : town,
                !town.isEmpty(),
                false);
    }

    /** Such as 12 Broadway. */
    private @Nullable House onStreetWithNoType(String text, String town) {
        HouseNumber number = HouseNumber.leading(text);
        if (number == null) {
            return null;
        }
        String name = before(APARTMENT, before(NEARNESS, before(PARTS, number.rest())));
        String street = String.join(" ", AddressWords.ofStreet(name));
        if (street.isEmpty() || NO_STREET.matcher(name).find()) {
            return null;
        }
        if (street.endsWith(" " + town)) {
            street = street.substring(0, street.length() - town.length() - 1);
        }
        return new House(
                number.text(),
                street,
                "",
                town.isEmpty() ? unknownTown(text, number.text(), "") : town,
                !town.isEmpty(),
                false);
    }

    /**
     * A short name after the street may be a town beyond the known places. Where the typist uses capitals, it has one.
     *
     * @param streetEnd the street's last word, after which a town may follow with no comma
     */
    private String unknownTown(String text, String number, String streetEnd) {
        List<String> parts = new ArrayList<>(PARTS.splitAsStream(text)
                .map(String::strip)
                .dropWhile(part -> !part.toUpperCase(Locale.ROOT).contains(number))
                .toList());
        if (parts.isEmpty()) {
            return "";
        }
        parts.set(
                0,
                Stream.of(parts.get(0).split(" "))
                        .dropWhile(word -> !words(word).equals(streetEnd))
                        .skip(1)
                        .collect(Collectors.joining(" ")));
        boolean capitals = !text.equals(text.toLowerCase(Locale.ROOT));
        return parts.stream()
                .map(part -> before(APARTMENT, before(NEARNESS, part)).replaceFirst("(?i)(?: ca)?(?: \\d{5})?$", ""))
                .filter(part -> TOWN_NAME.matcher(part).matches()
                        && !DETAIL.matcher(part).find())
                .filter(part -> !capitals || Character.isUpperCase(part.charAt(0)))
                .filter(part -> places.locate(part).position() == null)
                .map(PremisesReader::words)
                .findFirst()
                .orElse("");
    }

    private static String before(Pattern end, String text) {
        return end.split(text, 2)[0].strip();
    }

    private static String words(String text) {
        return String.join(" ", AddressWords.unpunctuated(text));
    }
}
