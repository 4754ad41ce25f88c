package org.greenline.resources.files;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.kernel.BadInput;
import org.greenline.resources.places.AddressWords;
import org.greenline.resources.places.HouseNumber;
import org.greenline.schema.resources.Door;
import org.greenline.schema.resources.Street;
import org.greenline.tables.Column;
import org.greenline.tables.Row;
import org.jspecify.annotations.Nullable;

/** Lays a file of address points over those that are held. */
final class AddressImport {
    static final int MOST = 1_000_000;

    private static final Column NUMBER = Column.optional(
            "number",
            "Otherwise taken from the start of the street",
            "house number",
            "address number",
            "street number",
            "add number",
            "addr housenumber",
            "no");
    private static final Column STREET = Column.required(
            "street", "In full, such as North Main St", "full street name", "street name", "addr street", "address");
    private static final Column CITY = Column.optional("city", "", "town", "community", "addr city", "post comm");
    private static final Column LAT = Column.latitude(true);
    private static final Column LON = Column.longitude(true);
    static final List<Column> COLUMNS = List.of(NUMBER, STREET, CITY, LAT, LON);

    /** The row is 0 until the file has named this door. */
    private record Point(Door door, long row) {}

    private final Map<List<List<String>>, Street> byWords = new HashMap<>();
    private final Map<List<String>, Street> bySpelling = new HashMap<>();
    private final Map<Street, Map<String, Point>> points = new HashMap<>();
    private final Set<Street> changed = new LinkedHashSet<>();

    AddressImport(List<Street> held) {
        held.forEach(street -> byWords.put(key(street.name(), street.town()), street));
    }

    static List<?> cells(Street street, Door door) {
        return List.of(
                door.number(),
                street.name(),
                street.town(),
                door.position().lat(),
                door.position().lon());
    }

    void read(Row row) {
        String name = row.optionalText(STREET, 100);
        String number = row.optionalCode(NUMBER);
        HouseNumber leading = row.has(NUMBER) ? null : HouseNumber.leading(name);
        if (leading != null) {
            number = leading.text();
            name = leading.rest();
        }
        if (number.isEmpty() || name.isEmpty()) {
            row.skip((number + " " + name).strip(), "It has no " + (name.isEmpty() ? "street." : "number."));
            return;
        }
        Door door = new Door(HouseNumber.checked(number), row.requiredPosition(LAT, LON));
        place(row, street(name, row.text(CITY, 60)), door);
    }

    /** Gives the streets that changed, each with its new points. */
    Set<Street> renumber() {
        changed.forEach(street -> street.number(
                pointsOf(street).values().stream().map(Point::door).toList()));
        return changed;
    }

    private void place(Row row, Street street, Door door) {
        Map<String, Point> doors = pointsOf(street);
        @Nullable Point before = doors.get(door.number());
        String subject = door.number() + " " + street.name();
        // County files have a point for each flat of a building, so a second one is no error.
        if (before != null && before.row() > 0) {
            row.skip(subject, "It is a duplicate of row %d, whose position is kept.".formatted(before.row()));
            return;
        }
        if (before == null && doors.size() == Street.MOST_DOORS) {
            throw new BadInput(
                    STREET.name(), "A street may have %,d addresses in one city.".formatted(Street.MOST_DOORS));
        }
        doors.put(door.number(), new Point(door, row.number()));
        if (row.settle(subject, before == null ? null : cells(street, before.door()), cells(street, door))) {
            changed.add(street);
        }
    }

    private Street street(String name, String town) {
        return bySpelling.computeIfAbsent(List.of(name, town), spelling -> {
            if (AddressWords.ofStreet(name).isEmpty()) {
                throw new BadInput(STREET.name(), "A street’s name needs a letter or a digit.");
            }
            return byWords.computeIfAbsent(key(name, town), words -> new Street(name, town));
        });
    }

    private Map<String, Point> pointsOf(Street street) {
        return points.computeIfAbsent(street, it -> {
            Map<String, Point> doors = new LinkedHashMap<>();
            street.doors().forEach(door -> doors.put(door.number(), new Point(door, 0)));
            return doors;
        });
    }

    private static List<List<String>> key(String name, String town) {
        return List.of(AddressWords.ofStreet(name), AddressWords.unpunctuated(town));
    }
}
