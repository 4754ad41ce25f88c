package org.greenline.incidents;

import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Scene;

/** Between the gazetteer's locations and the columns of an incident. */
public final class SceneMapper {

    private SceneMapper() {}

    public static Scene of(Location location) {
        Position at = location.position();
        return new Scene(
                location.text(),
                at == null ? null : at.lat(),
                at == null ? null : at.lon(),
                location.place(),
                location.agency(),
                location.sra(),
                location.approximate(),
                location.region());
    }

    public static Location location(Scene scene) {
        Position at = scene.lat() == null || scene.lon() == null ? null : new Position(scene.lat(), scene.lon());
        return new Location(
                scene.locationText(),
                at,
                scene.place(),
                scene.agency(),
                scene.sra(),
                scene.approximate(),
                scene.region());
    }

    public static String inWords(Location location) {
        return location.text() + (location.position() == null ? " (unlocated)" : "");
    }

    /** The present location, and that it is not the earlier one, unless it only adds a detail to that. */
    public static String against(String now, String earlier) {
        return earlier.isEmpty() || now.startsWith(earlier + ", ") ? now : now + ", not at " + earlier;
    }

    /** For an incident: there must be something to tell the units. */
    public static Location required(Location location) {
        if (location.text().isEmpty()) {
            throw new BadInput(
                    Whereabouts.FIELD,
                    "Location is required. Type what the caller said, even if it is not an address.");
        }
        return location;
    }
}
