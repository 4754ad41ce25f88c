package org.greenline.resources.places;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.schema.resources.Door;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A street of one town as it stood when it was read. Its points are in arrays, since a county has very many. */
public final class KnownStreet {
    private final String name;
    private final String town;
    private final List<String> words;
    private final String[] numbers;
    private final double[] lats;
    private final double[] lons;
    private final Envelope extent = new Envelope();

    public KnownStreet(String name, String town, List<Door> doors) {
        this.name = name;
        this.town = town;
        words = AddressWords.ofStreet(name);
        List<Door> sorted = doors.stream().sorted(comparing(Door::number)).toList();
        numbers = sorted.stream().map(door -> door.number().intern()).toArray(String[]::new);
        lats = sorted.stream().mapToDouble(door -> door.position().lat()).toArray();
        lons = sorted.stream().mapToDouble(door -> door.position().lon()).toArray();
        for (int i = 0; i < numbers.length; i++) {
            extent.expandToInclude(lons[i], lats[i]);
        }
    }

    public String name() {
        return name;
    }

    public Stream<Door> doors() {
        return IntStream.range(0, numbers.length).mapToObj(i -> new Door(numbers[i], position(i)));
    }

    String town() {
        return town;
    }

    List<String> words() {
        return words;
    }

    boolean touches(Envelope area) {
        return extent.intersects(area);
    }

    boolean has(String number) {
        return Arrays.binarySearch(numbers, number) >= 0;
    }

    /** How far the number is from the closest that is held. */
    int gapTo(String number) {
        return Math.abs(value(numbers[closestTo(number)]) - value(number));
    }

    /** The address; else, roughly, the closest number or the middle of the street. */
    StreetPoint spot(@Nullable String number) {
        String street = town.isEmpty() ? name : name + ", " + town;
        if (number == null) {
            Position centre = new Position(extent.centre().y, extent.centre().x);
            return new StreetPoint(
                    street,
                    town,
                    doors().map(Door::position)
                            .min(comparingDouble(centre::milesTo))
                            .orElseThrow(),
                    false);
        }
        int door = Arrays.binarySearch(numbers, number);
        return new StreetPoint(number + " " + street, town, position(door >= 0 ? door : closestTo(number)), door >= 0);
    }

    private int closestTo(String number) {
        int wanted = value(number);
        return IntStream.range(0, numbers.length)
                .boxed()
                .min(comparingInt(i -> Math.abs(value(numbers[i]) - wanted)))
                .orElseThrow();
    }

    private Position position(int door) {
        return new Position(lats[door], lons[door]);
    }

    private static int value(String number) {
        return number.chars().takeWhile(Character::isDigit).reduce(0, (value, digit) -> value * 10 + digit - '0');
    }
}
