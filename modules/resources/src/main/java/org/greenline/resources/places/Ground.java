package org.greenline.resources.places;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;

/** All that is known of the ground. Places and addresses say where a text is; areas then say whose ground that is. */
public record Ground(PlaceIndex places, AddressIndex addresses, AreaIndex areas) {
    /** Only this much of a text is read. */
    static final int LIMIT = 500;

    /** An address that is held outranks a landmark, which outranks a street, which outranks a town. */
    public Location locate(String text) {
        String read = text.substring(0, Math.min(text.length(), LIMIT));
        Location byPlace = places.locate(text);
        Position position = byPlace.position();
        if (position != null && Coordinates.in(read).isPresent()) {
            return at(text, position);
        }
        return new AddressReading(addresses, places)
                .of(read)
                .filter(spot -> spot.exact() || position == null || byPlace.approximate())
                .map(spot -> location(text, spot))
                .orElseGet(() -> areas.place(byPlace));
    }

    public Location at(String text, Position position) {
        Optional<Spot> door = addresses.nearest(position);
        return door.map(it -> location(text, new Spot(it.label(), position, true)))
                .orElseGet(() -> areas.place(places.at(text, position)));
    }

    /** With a house number, addresses come first. Without one, places do, but leave room for streets. */
    public List<Location> suggest(String typed, int limit) {
        String read = typed.substring(0, Math.min(typed.length(), LIMIT)).strip();
        List<Location> streets = addresses.suggest(read, limit).stream()
                .map(spot -> location(spot.label(), spot))
                .toList();
        Stream<Location> named = places.suggest(read, limit - Math.min(streets.size(), limit / 2)).stream()
                .map(areas::place);
        return (HouseNumber.leading(read) == null
                        ? Stream.concat(named, streets.stream())
                        : Stream.concat(streets.stream(), named))
                .limit(Math.max(0, limit))
                .toList();
    }

    private Location location(String text, Spot spot) {
        Location near = places.at(text, spot.position());
        return areas.place(new Location(text, spot.position(), spot.label(), near.agency(), near.sra(), !spot.exact()));
    }
}
