package org.greenline.schema.resources;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/**
 * A street of one town, with its address points. They are only ever read a whole street at a time, so they are packed
 * into its row: a county then loads as thousands of rows, not as hundreds of thousands.
 */
@Entity
public class Street {
    public static final int MOST_DOORS = 20_000;

    @Id
    @GeneratedValue(strategy = GenerationType.UUID)
    private @Nullable UUID id;

    private String name;

    /** Empty where it is not known. */
    private String town;

    @Column(nullable = false)
    private int doorCount;

    /** One a line: latitude, longitude and number, apart by spaces. */
    private String doors = "";

    protected Street() {}

    public Street(String name, String town) {
        this.name = name;
        this.town = town;
    }

    public void number(Collection<Door> all) {
        doorCount = all.size();
        doors = all.stream()
                .map(door -> door.position().lat() + " " + door.position().lon() + " " + door.number())
                .collect(joining("\n"));
    }

    public String name() {
        return name;
    }

    public String town() {
        return town;
    }

    public List<Door> doors() {
        return unpack(doors);
    }

    public static List<Door> unpack(String doors) {
        return doors.lines()
                .map(line -> line.split(" ", 3))
                .map(parts ->
                        new Door(parts[2], new Position(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]))))
                .toList();
    }
}
