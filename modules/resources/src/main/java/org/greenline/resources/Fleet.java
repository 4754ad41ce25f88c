package org.greenline.resources;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Position;
import org.greenline.resources.radio.RadioWords;
import org.greenline.schema.resources.Unit;
import org.greenline.schema.resources.UnitStatus;

/**
 * The units and what they are doing, for the modules that dispatch them. Has no role check and joins the caller's
 * transaction: the boundary that calls it provides both.
 */
@ApplicationScoped
public class Fleet {
    // Columns, not entities: a view must show the database, not what this transaction happened to load earlier.
    private static final String VIEWS = """
            select u.id as id, u.designator as designator, u.kind as kind, u.type as unitType, a.code as agency,
                   s.name as station, s.lat as lat, s.lon as lon, u.crew as crew, u.status as status,
                   u.statusSince as since
            from Unit u join u.station s join s.agency a
            """;

    @PersistenceContext
    EntityManager entities;

    @Inject
    UnitLocks locks;

    @Inject
    ManualShelf shelf;

    @Inject
    Clock clock;

    @Inject
    Event<UnitsChanged> changes;

    /** Every unit that is not retired, by agency and designator. */
    public List<UnitView> units() {
        return views(
                entities.createQuery(VIEWS + "where u.retiredAt is null order by a.code, u.designator", Tuple.class)
                        .getResultList());
    }

    /** Those of these units that are not retired. */
    public List<UnitView> unretired(Collection<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : views(entities.createQuery(VIEWS + "where u.retiredAt is null and u.id in :ids", Tuple.class)
                        .setParameter("ids", ids)
                        .getResultList());
    }

    /** These units, retired or not, in the order asked. */
    public List<UnitView> units(Collection<Long> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        Map<Long, UnitView> found = views(entities.createQuery(VIEWS + "where u.id in :ids", Tuple.class)
                        .setParameter("ids", ids)
                        .getResultList())
                .stream()
                .collect(toMap(UnitView::id, unit -> unit));
        return ids.stream()
                .distinct()
                .filter(found::containsKey)
                .map(found::get)
                .toList();
    }

    /** The unit that a designator, an alias, a bare number or a spoken form means; else bad input in that field. */
    public UnitView named(String field, String typedOrSpoken) {
        return units(idsOf(field, List.of(typedOrSpoken))).get(0);
    }

    /** The id of the unit that each of these names means, as for {@link #named}. */
    public List<Long> idsOf(String field, List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        CallSigns signs = callSigns();
        return names.stream().map(name -> signs.unitCalled(field, name)).toList();
    }

    /** Holds these units and their crew-mates until the transaction ends, and gives the fresh state of the former. */
    public List<UnitView> lock(Collection<Long> ids) {
        locks.take(ids);
        return units(ids);
    }

    /** Also moves their crew-mates into or out of {@link UnitStatus#CREW_AWAY}. */
    public void setStatus(Collection<Long> ids, UnitStatus status) {
        List<Unit> units = locks.take(ids);
        Map<Long, UnitStatus> before = units.stream().collect(toMap(Unit::id, Unit::status));
        Instant now = clock.instant();
        for (Unit unit : units) {
            if (ids.contains(unit.id())) {
                if (unit.retired()) {
                    throw new Conflict(unit.designator() + " has been retired.");
                }
                unit.report(status, now);
            }
        }
        Crews.settle(units, now);
        if (!units.isEmpty()) {
            changes.fire(new UnitsChanged(units.stream()
                    .filter(unit -> ids.contains(unit.id()) || unit.status() != before.get(unit.id()))
                    .map(Unit::id)
                    .collect(toSet())));
        }
    }

    CallSigns callSigns() {
        return new CallSigns(
                shelf.inForce(),
                entities
                        .createQuery(
                                "select sign, u.id, u.designator, u.kind from Unit u join u.callSigns sign",
                                Tuple.class)
                        .getResultList()
                        .stream()
                        .map(row -> new CallSigns.Entry(
                                new Designator(row.get(0, String.class)),
                                row.get(1, Long.class),
                                new Designator(row.get(2, String.class)),
                                row.get(3, String.class)))
                        .toList());
    }

    private List<UnitView> views(List<Tuple> rows) {
        Manual manual = shelf.inForce();
        return rows.stream().map(row -> view(row, manual)).toList();
    }

    private static UnitView view(Tuple row, Manual manual) {
        Designator designator = new Designator(row.get("designator", String.class));
        String kind = row.get("kind", String.class);
        Double lat = row.get("lat", Double.class);
        return new UnitView(
                row.get("id", Long.class),
                designator,
                RadioWords.of(manual).speak(designator.text()),
                kind,
                UnitKinds.of(manual).nameOf(kind),
                row.get("unitType", Integer.class),
                row.get("agency", String.class),
                row.get("station", String.class),
                lat == null ? null : new Position(lat, row.get("lon", Double.class)),
                row.get("crew", String.class),
                row.get("status", UnitStatus.class),
                row.get("since", Instant.class));
    }
}
