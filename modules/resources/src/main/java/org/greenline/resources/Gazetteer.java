package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.kernel.Typed;
import org.greenline.resources.places.KnownPlace;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.schema.resources.Place;

/** Turns what a call taker types into a location. Has no role check: the boundary that calls it has made one. */
@ApplicationScoped
public class Gazetteer {
    @PersistenceContext
    EntityManager entities;

    /** By coordinates, by a known place, or by a town named in an address; else unlocated. Never refuses. */
    public Location locate(String text) {
        return index().locate(text);
    }

    /** Known places that fit the start of what is being typed, best first. */
    public List<Location> suggest(String typed, int limit) {
        return index().suggest(typed, limit);
    }

    /** A position that is already known, with the agency and the SRA flag of the nearest place. */
    public Location at(String text, Position position) {
        return index().at(text, position);
    }

    /** For a form that cannot do without a position. */
    Position pinpoint(String field, String text) {
        Position position =
                locate(Typed.required(field, "The position", text, 200)).position();
        if (position == null) {
            throw new BadInput(field, "Give latitude and longitude, such as 38.44, -122.71, or a known place.");
        }
        return position;
    }

    List<KnownPlace> places() {
        return entities
                .createQuery("select p from Place p left join fetch p.agency order by p.name", Place.class)
                .getResultList()
                .stream()
                .map(KnownPlace::of)
                .toList();
    }

    private PlaceIndex index() {
        return new PlaceIndex(places());
    }
}
