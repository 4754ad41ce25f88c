package org.greenline.resources.places;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.resources.Addressing;
import org.greenline.resources.Location;

/** Places and addresses, which say where a text is, and areas, which then give its agency and region. */
public record LocationIndexes(PlaceIndex places, AddressIndex addresses, AreaIndex areas) {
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
        return new AddressMatcher(addresses, places)
                .of(read)
                .filter(point -> point.exact() || position == null || byPlace.approximate())
                .map(point -> location(text, point))
                .orElseGet(() -> areas.place(byPlace));
    }

    public Location at(String text, Position position) {
        Optional<StreetPoint> door = addresses.nearest(position);
        return door.map(it -> location(text, new StreetPoint(it.label(), it.town(), position, true)))
                .orElseGet(() -> areas.place(places.at(text, position)));
    }

    /** With a house number, addresses come first. Without one, places do, but leave room for streets. */
    public List<Location> suggest(String typed, int limit) {
        String read = typed.substring(0, Math.min(typed.length(), LIMIT)).strip();
        List<Location> streets = addresses.suggest(read, limit).stream()
                .map(point -> location(point.label(), point))
                .toList();
        Stream<Location> named = places.suggest(read, limit - Math.min(streets.size(), limit / 2)).stream()
                .map(areas::place);
        return (HouseNumber.leading(read) == null
                        ? Stream.concat(named, streets.stream())
                        : Stream.concat(streets.stream(), named))
                .limit(Math.max(0, limit))
                .toList();
    }

    /** The town is that of its address, else the one that it names, else that of the next door or the nearest town. */
    public Addressing addressing(Location location) {
        String read = location.text().substring(0, Math.min(location.text().length(), LIMIT));
        boolean coordinates = Coordinates.in(read).isPresent();
        Optional<StreetPoint> address = coordinates ? Optional.empty() : new AddressMatcher(addresses, places).of(read);
        Optional<Position> position = Optional.ofNullable(location.position());
        String town = address.map(StreetPoint::town)
                .filter(it -> !it.isEmpty())
                .or(() -> places.townNamedIn(read))
                .or(() -> position.flatMap(addresses::nearest)
                        .map(StreetPoint::town)
                        .filter(it -> !it.isEmpty()))
                .or(() -> position.flatMap(places::townNear))
                .orElse("");
        boolean numbered = !coordinates && HouseNumber.leading(read) != null;
        return new Addressing(numbered || address.filter(StreetPoint::exact).isPresent(), town);
    }

    private Location location(String text, StreetPoint point) {
        Location near = places.at(text, point.position());
        return areas.place(
                new Location(text, point.position(), point.label(), near.agency(), near.sra(), !point.exact()));
    }
}
