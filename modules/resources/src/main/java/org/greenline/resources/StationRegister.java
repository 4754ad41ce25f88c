package org.greenline.resources;

import static java.util.Comparator.comparing;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.ANY_ROLE;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.greenline.access.edits.AsShown;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.fleet.FleetAudit;
import org.greenline.resources.fleet.RegisterInput;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.places.Coordinates;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Station;
import org.jspecify.annotations.Nullable;

/** The service that lists and edits the stations and posts that units respond from. */
@Stateless
@RolesAllowed({ADMIN, SUPERVISOR})
public class StationRegister {
    /** A station, with the number of its units that are not retired. */
    public record Listing(
            long id,
            long agencyId,
            String agency,
            String number,
            String name,
            @Nullable Position position,
            long units,
            boolean sample)
            implements Serializable {}

    /**
     * A station as it was typed.
     *
     * @param id null for a new one
     * @param agency read only for a new one: a station stays with its agency
     * @param position coordinates, or a known address or landmark; may be empty
     */
    public record Entry(@Nullable Long id, @Nullable Long agency, String number, String name, String position)
            implements Serializable {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    RegisterRows registerRows;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Stamps stamps;

    @Inject
    StationRosters rosters;

    @Inject
    Event<UnitsChanged> changes;

    @RolesAllowed(ANY_ROLE)
    public List<Listing> all() {
        return entities.createQuery("""
                        select s, (select count(u) from Unit u where u.station = s and u.retiredAt is null)
                        from Station s join fetch s.agency
                        """, Tuple.class).getResultList().stream()
                .map(row -> listing(row.get(0, Station.class), row.get(1, Long.class)))
                .sorted(comparing(Listing::agency)
                        .thenComparingInt(it -> it.number().length())
                        .thenComparing(Listing::number))
                .toList();
    }

    public AsShown<Entry> forEditing(long id) {
        Station station = registerRows.require(Station.class, id);
        return new AsShown<>(
                new Entry(
                        id,
                        station.agency().id(),
                        station.number(),
                        station.name(),
                        Coordinates.typed(station.position())),
                FleetAudit.station(station));
    }

    /**
     * The names of the rosters that the station would drop off.
     *
     * @param typedNumber its new number; null if it is removed
     */
    public List<String> rostersLeft(long id, @Nullable String typedNumber) {
        Station station = registerRows.require(Station.class, id);
        return rosters.losing(
                station.agency().code(),
                station.number(),
                typedNumber == null ? null : RegisterInput.stationNumber(typedNumber));
    }

    /** For a form: refused if the station is no longer as it was shown. */
    public long save(AsShown<Entry> shown, Entry entry) {
        long id = Objects.requireNonNull(entry.id());
        registerRows.lock(Station.class, id);
        shown.requireStill(forEditing(id));
        return save(entry);
    }

    public long save(Entry entry) {
        Station station = entry.id() == null ? null : registerRows.require(Station.class, entry.id());
        Agency agency = station == null ? agency(entry.agency()) : station.agency();
        String number = RegisterInput.stationNumber(entry.number());
        // A release could store both 12 and 012, and each of those can still be corrected.
        if (station == null || !station.number().equals(number)) {
            requireFree(number, agency, entry.id());
        }
        String name = TypedText.required("name", "The name", entry.name(), 100);
        Position position = pinpoint(entry.position());
        if (station == null) {
            station = new Station(agency, number, name, position);
        } else {
            station.correct(number, name, position);
        }
        registerRows.save(station);
        stamps.renew(Subject.FLEET);
        Set<Long> units = unitsOf(station);
        if (!units.isEmpty()) {
            changes.fire(new UnitsChanged(units));
        }
        return station.id();
    }

    public void remove(long id) {
        Station station = registerRows.require(Station.class, id);
        if (!unitsOf(station).isEmpty()) {
            throw new Conflict(station.name() + " has units, in service or retired, so it cannot be removed.");
        }
        registerRows.remove(station);
    }

    private Agency agency(@Nullable Long id) {
        if (id == null) {
            throw new BadInput("agency", "Choose the agency.");
        }
        return registerRows.require(Agency.class, id);
    }

    private void requireFree(String number, Agency agency, @Nullable Long id) {
        // No constraint knows that 012 is 12, so two who number stations of one agency take turns.
        registerRows.lock(Agency.class, agency.id());
        for (Listing other : all()) {
            if (other.agencyId() == agency.id()
                    && StationNumbers.same(other.number(), number)
                    && !Objects.equals(id, other.id())) {
                throw new BadInput(
                        "number", "%s station %s is %s.".formatted(agency.code(), other.number(), other.name()));
            }
        }
    }

    private Set<Long> unitsOf(Station station) {
        return Set.copyOf(entities.createQuery("select u.id from Unit u where u.station = :station", Long.class)
                .setParameter("station", station)
                .getResultList());
    }

    private static Listing listing(Station station, long units) {
        return new Listing(
                station.id(),
                station.agency().id(),
                station.agency().code(),
                station.number(),
                station.name(),
                station.position(),
                units,
                station.sample());
    }

    /** How far a station would move between two positions as they are typed; 0 if either is empty. */
    public double milesBetween(String was, String typed) {
        Position from = pinpoint(was);
        Position to = pinpoint(typed);
        return from == null || to == null ? 0 : from.milesTo(to);
    }

    private @Nullable Position pinpoint(String typed) {
        return typed.isBlank() ? null : gazetteer.pinpoint("position", typed);
    }
}
