package org.greenline.resources;

import static org.greenline.kernel.Roles.STAFF;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Chart.Landmark;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.places.KnownStreet;
import org.greenline.resources.places.LocationIndexes;
import org.greenline.schema.resources.Door;
import org.greenline.schema.resources.PlaceKind;
import org.locationtech.jts.geom.Envelope;

/** The service that looks up locations and gives the data for the map. */
@Stateless
@RolesAllowed(STAFF)
public class ChartRoom {
    private static final int SUGGESTIONS = 10;
    private static final int MOST_DRAWN = 4_000;

    public record StreetPoints(String name, List<Door> doors) {}

    @Inject
    Gazetteer gazetteer;

    @Inject
    RegisterRows registerRows;

    public Location locate(String typed) {
        return gazetteer.locate(checked(typed));
    }

    public List<Location> suggest(String typed) {
        return gazetteer.suggest(checked(typed), SUGGESTIONS);
    }

    public Chart chart() {
        LocationIndexes indexes = gazetteer.ground();
        return new Chart(
                indexes.places().all().stream()
                        .map(place -> new Landmark(place.name(), place.position(), place.kind() == PlaceKind.TOWN))
                        .toList(),
                registerRows.stations().stream()
                        .flatMap(station -> Stream.ofNullable(station.position())
                                .map(position -> new Landmark(station.name(), position, false)))
                        .toList(),
                indexes.areas().boundaries());
    }

    /** None where there are too many to draw, since some streets without the others would mislead. */
    public List<StreetPoints> streets(Position southWest, Position northEast) {
        Envelope view = new Envelope(southWest.lon(), northEast.lon(), southWest.lat(), northEast.lat());
        List<StreetPoints> found = new ArrayList<>();
        int drawn = 0;
        for (KnownStreet street : gazetteer.ground().addresses().within(view)) {
            List<Door> doors = street.doors()
                    .filter(door ->
                            view.contains(door.position().lon(), door.position().lat()))
                    .toList();
            drawn += doors.size();
            if (drawn > MOST_DRAWN) {
                return List.of();
            }
            if (!doors.isEmpty()) {
                found.add(new StreetPoints(street.name(), doors));
            }
        }
        return found;
    }

    private static String checked(String typed) {
        return TypedText.line("q", "The location", typed, 300);
    }
}
