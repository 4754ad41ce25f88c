package org.greenline.resources;

import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.List;
import java.util.Set;
import org.greenline.continuity.StampedCache;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.CentreStarting;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.places.AddressIndex;
import org.greenline.resources.places.AreaIndex;
import org.greenline.resources.places.KnownArea;
import org.greenline.resources.places.KnownPlace;
import org.greenline.resources.places.KnownStreet;
import org.greenline.resources.places.LocationIndexes;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Area;
import org.greenline.schema.resources.Place;
import org.greenline.schema.resources.Street;

/**
 * Turns what a call taker types into a location. Has no role check: the boundary that calls it has made one.
 *
 * <p>The places, the addresses and the areas are each indexed once, and again when their stamp changes.
 */
@ApplicationScoped
public class Gazetteer {
    private static final Set<Subject> PARTS = Set.of(Subject.PLACES, Subject.ADDRESSES, Subject.AREAS);

    private final StampedCache<PlaceIndex> places = new StampedCache<>();
    private final StampedCache<AddressIndex> addresses = new StampedCache<>();
    private final StampedCache<AreaIndex> areas = new StampedCache<>();

    @PersistenceContext
    EntityManager entities;

    @Inject
    Stamps stamps;

    @Resource
    ManagedExecutorService background;

    /** By coordinates, an address, a known place, or a town named in an address; else unlocated. Never refuses. */
    public Location locate(String text) {
        return ground().locate(text);
    }

    /** Addresses and known places that fit the start of what is being typed, best first. */
    public List<Location> suggest(String typed, int limit) {
        return ground().suggest(typed, limit);
    }

    /** A position that is already known, with its agency, region and SRA flag. */
    public Location at(String text, Position position) {
        return ground().at(text, position);
    }

    public Addressing addressing(Location location) {
        return ground().addressing(location);
    }

    /** For a station or a place, whose position is afterwards taken as exact. */
    Position pinpoint(String field, String text) {
        Location found = locate(TypedText.required(field, "The position", text, 200));
        Position position = found.position();
        if (position == null) {
            throw new BadInput(field, "Give latitude and longitude, such as 38.44, -122.71, or a known place.");
        }
        if (found.approximate()) {
            throw new BadInput(
                    field,
                    "That can be placed only roughly, at %s. Give latitude and longitude, such as 38.44, -122.71."
                            .formatted(found.place()));
        }
        return position;
    }

    public List<KnownPlace> places() {
        return entities
                .createQuery("select p from Place p left join fetch p.agency order by p.name", Place.class)
                .getResultList()
                .stream()
                .map(KnownPlace::of)
                .toList();
    }

    LocationIndexes ground() {

        return new LocationIndexes(
                places.get(stamps.of(Subject.PLACES), () -> new PlaceIndex(places())),
                addresses.get(stamps.of(Subject.ADDRESSES), () -> new AddressIndex(streets())),
                areas.get(stamps.of(Subject.AREAS), () -> new AreaIndex(areas())));
    }

    /** So that the first call after a start does not wait for the index. */
    void index(@Observes @Priority(CentreStarting.FLEET + 1) CentreStarting start) {
        ground();
    }

    /** Nor the first after an import. */
    void indexAgain(@Observes(during = TransactionPhase.AFTER_SUCCESS) Stamps.Renewed renewed) {
        if (PARTS.contains(renewed.subject())) {
            background.execute(this::ground);
        }
    }

    /** Columns, not entities, which the caller's transaction would go on checking for changes. */
    private List<KnownStreet> streets() {
        return entities.createQuery("select name, town, doors from Street", Tuple.class).getResultList().stream()
                .map(row -> new KnownStreet(
                        row.get(0, String.class), row.get(1, String.class), Street.unpack(row.get(2, String.class))))
                .toList();
    }

    private List<KnownArea> areas() {
        return entities
                .createQuery("from Area a left join fetch a.agency order by a.id", Area.class)
                .getResultList()
                .stream()
                .map(KnownArea::of)
                .toList();
    }
}
